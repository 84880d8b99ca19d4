import type { Action } from '../../protocol/actions';
import type { Props } from '../../protocol/props';
import type { Key, Loose } from '../keys';
import { UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { isPlainObject, type Reader, type Readers, signature } from '../options/signature';
import type { Color } from '../options/types';
import { TABLE_CLICKED_INDICATOR } from './constants';
import { checkIndex, confirmsChoice, indexList, scrollToFraction, Selection } from './selection';
import { Columns, COLUMNS_READERS, type ColumnsOptions, columnsProps } from './table-options';
import { ValueElement } from './value-element';

/** The rows of a Table. Each is an array with one item for each column. */
export type TableRows = readonly (readonly unknown[] | string | number)[];

export interface TableOptions<K extends Key = Key> extends ColumnsOptions<K> {
  /** The rows, each an array with one item for each column. */
  values?: TableRows;
  /** Add a first column that numbers the rows. */
  displayRowNumbers?: boolean;
  /** The number shown for the first row. Usually 0. */
  startingRowNumber?: number;
  /** Colours for single rows. Each entry is `[row, background]` or `[row, text, background]`. */
  rowColors?: readonly (readonly (number | Color | null)[])[];
  /**
   * Make each click the event `[key, sg.TABLE_CLICKED_INDICATOR, [row, column]]`. The headings are row -1, and the row
   * numbers are column -1.
   */
  enableClickEvents?: boolean;
}

export interface TableUpdate
  extends UpdateOptions, Pick<TableOptions, 'numRows' | 'alternatingRowColor' | 'rowColors' | 'disabled'> {
  /** The new rows. None of them is chosen, and none has colours of its own. */
  values?: TableRows;
  /** Choose the rows with these indexes. With `enableEvents`, this is an event, as if the user had chosen them. */
  selectRows?: readonly number[];
}

const tableRows: Reader<unknown[][]> = (value, what) =>
  read.list(value, what).map((row) => {
    if (!isPlainObject(row)) return Array.isArray(row) ? row : [row];
    const [name = 'name'] = Object.keys(row);
    const hint = `Make an array from each object: items.map((item) => [item.${name}, …]).`;
    throw read.wrongValue('Each row of a Table', 'an array', row, hint);
  });

const rowColors: Reader<NonNullable<Props['rowColors']>> = read.listOf((entry, what) => {
  const [row, ...colors] = read.list(entry, what);
  return {
    row: Math.trunc(read.number(row, 'The row in rowColors')),
    ...read.colorPair(colors, 'A colour in rowColors'),
  };
});

const parse = signature('Table', ['values', 'headings'], {
  ...COLUMNS_READERS,
  values: tableRows,
  displayRowNumbers: read.flag,
  startingRowNumber: read.number,
  rowColors,
  enableClickEvents: read.flag,
} satisfies Readers<TableOptions>);

const parseUpdate = signature('Table.update', ['values', 'numRows'], {
  ...UPDATE_READERS,
  values: tableRows,
  numRows: read.number,
  selectRows: indexList,
  alternatingRowColor: read.color,
  rowColors,
  disabled: read.flag,
} satisfies Readers<TableUpdate>);

export class TableElement<K extends Key = Key> extends ValueElement<K, number[]> {
  /** @internal */
  private data: unknown[][] = [];
  /** @internal */
  private lastClick: [row: number, column: number] | null = null;
  /** @internal */
  private readonly options: ReturnType<typeof parse>;
  /** @internal */
  private readonly columns: Columns;
  /** @internal */
  private readonly selection = new Selection(this.node);

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('Table', 'table', options, {
      ...columnsProps(options),
      firstRowNumber: options.displayRowNumbers ? (options.startingRowNumber ?? 0) : undefined,
      clickableHeadings: options.enableClickEvents,
    });
    this.options = options;
    this.columns = new Columns(options);
    this.setData(options.values ?? []);
    this.node.set({ rowColors: options.rowColors });
  }

  /** The rows that it shows. To change them, call `update`. */
  get values(): readonly Loose[][] {
    return this.data;
  }

  /** Changes the rows, the choice or the colours. What you leave out stays as it is. */
  update(values: TableRows, options?: TableUpdate): void;
  update(options: TableUpdate): void;
  update(...args: unknown[]): void {
    const { values, numRows, selectRows, ...options } = parseUpdate(args);
    const chosen = selectRows?.map((index) => checkIndex(index, (values ?? this.data).length, 'Table'));
    this.restyle(options);
    if (values) this.setData(values);
    if (numRows !== undefined) this.setSize([null, numRows]);
    this.node.set({ stripe: options.alternatingRowColor });
    if (options.rowColors) this.colorRows(options.rowColors);
    if (!chosen) return;
    this.selection.set(chosen);
    this.changed();
  }

  /** The indexes of the chosen rows, counting from 0, lowest first. */
  get(): number[] {
    return this.selection.indexes;
  }

  /** The `[row, column]` that was last clicked, or `[null, null]` before any click. */
  getLastClickedPosition(): [row: number | null, column: number | null] {
    return this.lastClick ? [...this.lastClick] : [null, null];
  }

  /** Scrolls the table: 0 is the top and 1 is the bottom. */
  setVscrollPosition(fraction: number): void {
    scrollToFraction(this.node, fraction);
  }

  /** @internal A saved choice may name rows that are no longer there. */
  override assign(value: unknown): void {
    this.selection.set(indexList(value, 'The chosen rows of a Table').filter((index) => index in this.data));
  }

  /** @internal */
  override handle(action: Action): void {
    if (confirmsChoice(action) && this.options.bindReturnKey) this.raise();
    if (action.type !== 'select' || action.index >= this.data.length) return;
    if (this.selection.click(action, this.data.length)) this.changed();
    if (action.column === undefined) return;
    this.lastClick = [action.index, this.columns.shown[action.column] ?? -1];
    if (this.options.enableClickEvents) {
      this.owner?.post({ event: [this.key, TABLE_CLICKED_INDICATOR, [...this.lastClick]] });
    }
  }

  /** @internal */
  private setData(rows: unknown[][]): void {
    this.data = rows;
    this.node.set({ ...this.columns.lay(rows), rowColors: null });
    this.selection.set([]);
  }

  /** @internal */
  private colorRows(entries: NonNullable<Props['rowColors']>): void {
    const byRow = new Map([...(this.node.props.rowColors ?? []), ...entries].map((entry) => [entry.row, entry]));
    this.node.set({ rowColors: [...byRow.values()] });
  }
}

/**
 * Rows and columns of data, under headings. Its entry in `values` is an array of the indexes of the chosen rows.
 *
 * @example
 * const planets = [['Mercury', 0], ['Earth', 1], ['Mars', 2]];
 * const window = sg.Window('Table', [
 *   [sg.Table(planets, { key: '-PLANETS-', headings: ['Planet', 'Moons'], numRows: 4, enableEvents: true })],
 * ]);
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   for (const row of values['-PLANETS-']) console.log(planets[row]);
 * }
 * window.close();
 */
export function Table<const K extends Key = never>(
  values: TableRows,
  options?: TableOptions<K>,
): TableElement<NoInfer<K>>;
export function Table<const K extends Key = never>(
  values: TableRows,
  headings: readonly unknown[],
  options?: TableOptions<K>,
): TableElement<NoInfer<K>>;
export function Table<const K extends Key = never>(options: TableOptions<K>): TableElement<NoInfer<K>>;
export function Table(...args: unknown[]): TableElement {
  return new TableElement(args);
}
