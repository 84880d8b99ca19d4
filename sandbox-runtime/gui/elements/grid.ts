import type { GridPlace } from '../../protocol/controls';
import { Element } from '../element';
import { GuiError } from '../kernel/errors';
import type { AnyElement, ElementsOf, Key, Rows } from '../keys';
import { element, layout } from '../layout';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { Choice } from '../options/types';
import { CONTAINER_READERS, ContainerElement, type ContainerOptions } from './container';

/**
 * The sides of its cell that an element touches, as points of the compass: `'e'` is on the right, `'ew'` stretches
 * across, `'nsew'` fills the cell, and `''` is in the middle.
 */
export type Sticky = Choice<'' | 'n' | 's' | 'e' | 'w' | 'nw' | 'ne' | 'sw' | 'se' | 'ew' | 'ns' | 'nsew'>;

export interface GridOptions<K extends Key = Key> extends ContainerOptions<K> {
  /** Where each element sits in its cell, unless its GridCell says otherwise. Usually `'w'`, on the left. */
  sticky?: Sticky;
  /** How the columns share spare width: `[0, 1]` gives all of it to the second. */
  columnWeights?: readonly number[];
}

export interface GridCellOptions {
  /** How many columns the cell covers. */
  columnSpan?: number;
  /** How many rows the cell covers. Later rows flow round it. */
  rowSpan?: number;
  /** Where the element sits in the cell. */
  sticky?: Sticky;
}

const LONGEST_SPAN = 1000;

const sticky: Reader<string> = (value, what) => {
  if (typeof value === 'string' && /^[nsew]*$/i.test(value)) return value.toLowerCase();
  throw read.wrongValue(what, "made of the letters n, s, e and w, such as 'e' or 'ew'", value);
};

const span: Reader<number> = (value, what) => {
  if (Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LONGEST_SPAN) return Number(value);
  throw read.wrongValue(what, `a whole number from 1 to ${LONGEST_SPAN}`, value);
};

const parse = signature('Grid', ['layout'], {
  ...CONTAINER_READERS,
  layout,
  sticky,
  columnWeights: read.listOf(read.number),
} satisfies Readers<GridOptions & { layout: Rows }>);

const parseCell = signature('GridCell', ['element'], {
  element,
  columnSpan: span,
  rowSpan: span,
  sticky,
} satisfies Readers<GridCellOptions & { element: AnyElement }>);

/** Carries an element and its place to a Grid, which keeps the element alone. */
export class GridCellElement<C = unknown> extends Element<never, never, C> {
  /** @internal */
  readonly content: AnyElement;
  /** @internal */
  readonly place: GridCellOptions;

  /** @internal */
  constructor(args: unknown[]) {
    super('GridCell', 'spacer', {});
    const { element: content, ...place } = parseCell(args);
    this.content = element(content, 'The element of GridCell');
    this.place = place;
  }

  /** @internal */
  override attached(): void {
    throw new GuiError('A GridCell can only be in a row of a Grid.', {
      hint: 'Put the rows in sg.Grid([…]), or use the element without GridCell.',
    });
  }
}

export class GridElement<K extends Key = Key, C = unknown> extends ContainerElement<K, never, C> {
  /** @internal */
  private readonly sticky: string;
  /** @internal */
  private readonly wishes = new Map<AnyElement, GridCellOptions>();

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('Grid', 'grid', options, { weights: options.columnWeights });
    this.sticky = options.sticky ?? 'w';
    this.setRows(options.layout ?? []);
  }

  /** @internal */
  override setRows(given: AnyElement[][]): void {
    const rows = given.map((row) => row.map((cell) => this.unwrap(cell)));
    /** For each column, the first row that no cell from above reaches into. */
    const freeFrom: number[] = [];
    const places = rows.map((row, rowIndex) => {
      let next = 0;
      return row.map((child): GridPlace => {
        const { columnSpan = 1, rowSpan = 1, sticky = this.sticky } = this.wishes.get(child) ?? {};
        while (freeFrom.slice(next, next + columnSpan).some((free) => free > rowIndex)) next++;
        const column = next;
        while (next < column + columnSpan) freeFrom[next++] = rowIndex + rowSpan;
        return { column, columnSpan, rowSpan, sticky };
      });
    });
    super.setRows(rows);
    this.node.set({ places });
  }

  /** @internal */
  private unwrap(cell: AnyElement): AnyElement {
    if (!(cell instanceof GridCellElement)) return cell;
    this.wishes.set(cell.content, cell.place);
    return cell.content;
  }
}

/**
 * A layout whose columns line up from row to row, as in a form. Use `sg.Sizer()` for an empty cell.
 *
 * @example
 * const form = sg.Grid([
 *   [sg.Text('Name'), sg.Input({ size: [20, 1] })],
 *   [sg.Text('Favourite colour'), sg.Input({ size: [20, 1] })],
 * ]);
 * await sg.Window('Grid', [[form], [sg.OK()]]).read({ close: true });
 */
export function Grid<L extends Rows, const K extends Key = never>(
  layout: L,
  options?: GridOptions<K>,
): GridElement<NoInfer<K>, ElementsOf<L>>;
export function Grid(...args: unknown[]): GridElement {
  return new GridElement(args);
}

/**
 * Lets one element of a Grid cover several columns or rows, or sit at another side of its cell.
 *
 * @example
 * const keys = sg.Grid(
 *   [
 *     [sg.Button('1'), sg.Button('2'), sg.GridCell(sg.Button('+'), { rowSpan: 2 })],
 *     [sg.GridCell(sg.Button('0'), { columnSpan: 2 })],
 *   ],
 *   { sticky: 'nsew' },
 * );
 * await sg.Window('GridCell', [[keys]]).read({ close: true });
 */
export function GridCell<E extends AnyElement>(
  element: E,
  options?: GridCellOptions,
): GridCellElement<ElementsOf<[[E]]>>;
export function GridCell(...args: unknown[]): GridCellElement {
  return new GridCellElement(args);
}
