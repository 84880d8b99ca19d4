import { Element } from './element';
import { GuiError } from './kernel/errors';
import { brief } from './kernel/inspect';
import type { AnyElement } from './keys';
import type { Reader } from './options/signature';

const RECIPE = 'one-shot-window';
const SHAPE =
  "A layout is an array of rows, and each row is an array of elements: [[sg.Text('Hi')], [sg.Button('OK')]].";

function readCell(cell: unknown, where: string): AnyElement {
  if (cell instanceof Element) return cell;
  if (Array.isArray(cell)) {
    throw new GuiError(`${where} has an array inside it, so it has one pair of brackets too many.`, {
      hint: `Remove the inner brackets, or spread the array with three dots: [...buttons]. ${SHAPE}`,
      recipe: RECIPE,
    });
  }
  const hint = typeof cell === 'string' ? `To show text, write sg.Text(${brief(cell)}).` : SHAPE;
  throw new GuiError(`${where} holds ${brief(cell)}, which is not an element.`, {
    hint: typeof cell === 'function' ? 'To make an element, call its function with round brackets.' : hint,
    recipe: RECIPE,
  });
}

/** Checks the shape of a layout, and copies it. */
export const layout: Reader<AnyElement[][]> = (value, what) => {
  if (!Array.isArray(value))
    throw new GuiError(`${what} is ${brief(value)}, not an array of rows.`, { hint: SHAPE, recipe: RECIPE });
  return Array.from(value, (row: unknown, index) => {
    const where = `Row ${index + 1} of ${what.replace(/^The/, 'the')}`;
    if (Array.isArray(row)) return Array.from(row, (cell) => readCell(cell, where));
    throw new GuiError(`${where} is ${brief(row)}, not an array of elements.`, {
      hint: row === undefined ? 'Is a comma missing between two rows?' : `Put the row in square brackets. ${SHAPE}`,
      recipe: RECIPE,
    });
  });
};

/** One element, for a function that places it. */
export const element: Reader<AnyElement> = (value, what) => {
  if (value instanceof Element) return value;
  const hint = Array.isArray(value) ? 'To treat several elements as one, put their rows in a sg.Column.' : undefined;
  throw new GuiError(`${what} is ${brief(value)}, not an element.`, { hint });
};

/** A plain array of elements, not rows of them. */
export const elementList: Reader<AnyElement[]> = (value, what) => {
  if (Array.isArray(value) && value.every((item) => item instanceof Element)) return [...value];
  throw new GuiError(`${what} is ${brief(value)}, not an array of elements.`, {
    hint: 'It takes one pair of square brackets, with elements in them.',
  });
};
