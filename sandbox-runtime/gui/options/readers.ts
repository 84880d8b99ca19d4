import type { Point } from '../../protocol/props';
import { colorNames, parseColor } from '../colors';
import { GuiError } from '../kernel/errors';
import { brief, display } from '../kernel/inspect';
import { nearest } from '../kernel/spelling';
import type { Key } from '../keys';
import type { Reader } from './signature';

export function wrongValue(what: string, wanted: string, value: unknown, hint?: string): GuiError {
  return new GuiError(`${what} must be ${wanted}, but it is ${brief(value)}.`, { hint });
}

export const anything: Reader<unknown> = (value) => value;

/** Any value, as it would be printed. */
export const text: Reader<string> = (value) => display(value);

export const flag: Reader<boolean> = (value, what) => {
  if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
  throw wrongValue(what, 'true or false', value);
};

export const number: Reader<number> = (value, what) => {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const hint = typeof value === 'string' ? 'That is text. Turn it into a number with Number(...).' : undefined;
  throw wrongValue(what, 'a number', value, hint);
};

export const positive: Reader<number> = (value, what) => {
  if (number(value, what) > 0) return value as number;
  throw wrongValue(what, 'more than 0', value);
};

export const count: Reader<number> = (value, what) => {
  if (Number.isInteger(positive(value, what))) return value as number;
  throw wrongValue(what, 'a whole number', value);
};

export const list: Reader<unknown[]> = (value, what) => {
  if (Array.isArray(value)) return [...value];
  throw wrongValue(what, 'an array', value);
};

export const listOf =
  <T>(read: Reader<T>): Reader<T[]> =>
  (value, what) =>
    Array.from(list(value, what), (item) => read(item, `Each item of ${what.replace(/^The/, 'the')}`));

export const pair: Reader<Point> = (value, what) => {
  if (Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)) return [value[0], value[1]];
  const hint = typeof value === 'number' ? 'Use square brackets, not round ones: [10, 20].' : undefined;
  throw wrongValue(what, 'two numbers in square brackets', value, hint);
};

/** A width and a height, either of which may be `null`. One number is a width with a height of 1. */
export const extent: Reader<[number | null, number | null]> = (value, what) => {
  const sides: unknown = typeof value === 'number' ? [value, 1] : value;
  const isSide = (side: unknown): boolean => side === null || (Number.isFinite(side) && Number(side) >= 0);
  if (Array.isArray(sides) && sides.length === 2 && sides.every(isSide)) return [sides[0], sides[1]];
  throw wrongValue(what, '[width, height]', value);
};

/** To top, right, bottom, left. */
export const padding: Reader<[number, number, number, number]> = (value, what) => {
  const axes: unknown = typeof value === 'number' ? [value, value] : value;
  if (!Array.isArray(axes) || axes.length !== 2) throw wrongValue(what, 'a number or [horizontal, vertical]', value);
  const sides = (axis: unknown): Point => pair(typeof axis === 'number' ? [axis, axis] : axis, what);
  const [[left, right], [top, bottom]] = [sides(axes[0]), sides(axes[1])];
  return [top, right, bottom, left];
};

export const color: Reader<string> = (value, what) => {
  const parsed = typeof value === 'string' ? parseColor(value) : null;
  if (parsed) return parsed;
  const similar = typeof value === 'string' ? nearest(value.replace(/\s/g, ''), colorNames()) : undefined;
  throw wrongValue(what, "a colour, such as 'red' or '#ff8800'", value, similar && `Did you mean '${similar}'?`);
};

/** Text and background colours, from `[text, background]`, `'text on background'` or a background alone. */
export const colorPair: Reader<{ color?: string; background?: string }> = (value, what) => {
  const parts: unknown = typeof value === 'string' ? value.split(/\s+on\s+/i) : value;
  if (!Array.isArray(parts) || parts.length < 1 || parts.length > 2) {
    throw wrongValue(what, "[text, background] or 'white on blue'", value);
  }
  const optional = (part: unknown): string | undefined =>
    part === null || part === undefined ? undefined : color(part, what);
  return { color: optional(parts.at(-2)), background: optional(parts.at(-1)) };
};

/** As `colorPair`, but one colour alone is the one in front. */
export const textColors: typeof colorPair = (value, what) =>
  typeof value === 'string' && !/\son\s/i.test(value) ? { color: color(value, what) } : colorPair(value, what);

export const key: Reader<Key> = (value, what) => {
  const isKey = (part: unknown): part is Key =>
    typeof part === 'string' || Number.isFinite(part) || (Array.isArray(part) && part.every(isKey));
  if (isKey(value)) return value;
  throw wrongValue(what, 'text, a number, or an array of those', value);
};

/** One of `choices`, in any case. As in PySimpleGUI, a beginning will do: 'h' for 'horizontal'. */
export const oneOf =
  <const T extends string>(...choices: T[]): Reader<T> =>
  (value, what) => {
    const given = typeof value === 'string' ? value.toLowerCase().replace('centre', 'center') : '';
    const choice = choices.find((name) => name === given) ?? choices.find((name) => given && name.startsWith(given));
    if (choice) return choice;
    throw wrongValue(what, `one of ${choices.map((name) => `'${name}'`).join(', ')}`, value);
  };

export const justification = oneOf('left', 'center', 'right');
export const alignment = oneOf('top', 'center', 'bottom');
export const orientation = oneOf('horizontal', 'vertical');
export const relief = oneOf('flat', 'raised', 'sunken', 'groove', 'ridge', 'solid');

/** For an option that cannot work in a browser: says why, rather than dropping it. */
export const refused =
  (reason: string): Reader<never> =>
  (_value, what) => {
    throw new GuiError(`${what} is not available in simplegui.`, { hint: reason });
  };
