import { splitCells } from '../protocol/cells';
import { isBranch, parentRow, shownTreeRows } from '../protocol/tree-rows';
import { Control } from './control';
import * as gestures from './gestures';
import { counted, matches, quote, quoteAll, sentenceList, type TextMatch } from './wording';

/** A cell as a check expects it. A number stands for its digits. */
export type CellMatch = TextMatch | number;

const asMatch = (cell: CellMatch): TextMatch => (typeof cell === 'number' ? String(cell) : cell);
const describeRow = (cells: readonly CellMatch[]): string => `[${cells.map(asMatch).map(quote).join(', ')}]`;

/** A table. Rows and columns are counted from 0, as the program counts them; messages count from 1. */
export class TableHandle extends Control {
  get headings(): string[] {
    return (this.node.props.columns ?? []).map(({ heading }) => heading);
  }

  /** The text of every cell, row by row, whether or not it is scrolled into sight. */
  get rows(): string[][] {
    return (this.node.props.cells ?? []).map(splitCells);
  }

  /** The indexes of the chosen rows. */
  get selectedRows(): number[] {
    return [...(this.node.props.selected ?? [])];
  }

  /** Clicks a row. `add` holds Ctrl, `extend` holds Shift, and `column` is a heading or an index. */
  async selectRow(
    row: number,
    options: { add?: boolean; extend?: boolean; column?: TextMatch | number } = {},
  ): Promise<void> {
    const { add, extend, column = 0 } = options;
    this.expectRowExists(row);
    const how = { add, extend, column: this.columnIndex(column) };
    await this.perform(`clicking row ${row + 1} of ${this.name}`, () =>
      gestures.select(this.window.session, this.node, row, how),
    );
  }

  async doubleClickRow(row: number): Promise<void> {
    this.expectRowExists(row);
    await this.perform(`double-clicking row ${row + 1} of ${this.name}`, () =>
      gestures.activate(this.window.session, this.node, row),
    );
  }

  async clickHeading(heading: TextMatch | number): Promise<void> {
    const column = this.columnIndex(heading);
    const name = `the heading ${quote(this.headings[column] ?? '')}`;
    if (!this.node.props.clickableHeadings) this.window.story.fail(`${name} to answer a click`, 'it does not');
    await this.perform(`clicking ${name}`, () => gestures.select(this.window.session, this.node, -1, { column }));
  }

  expectHeadings(wanted: readonly TextMatch[]): void {
    const { headings } = this;
    if (headings.length === wanted.length && wanted.every((one, index) => matches(headings[index] ?? '', one))) return;
    this.window.story.fail(`${this.name} to have the headings ${quoteAll(wanted)}`, `it has ${quoteAll(headings)}`);
  }

  /** Expects so many rows, or exactly these. */
  expectRows(wanted: number | readonly (readonly CellMatch[])[]): void {
    const { length } = this.node.props.cells ?? [];
    const count = typeof wanted === 'number' ? wanted : wanted.length;
    if (length !== count) {
      this.window.story.fail(`${this.name} to have ${counted(count, 'row')}`, `it has ${counted(length, 'row')}`);
    }
    if (typeof wanted !== 'number') wanted.forEach((cells, row) => this.expectRow(row, cells));
  }

  expectRow(row: number, wanted: readonly CellMatch[]): void {
    this.expectRowExists(row);
    const cells = splitCells(this.node.props.cells?.[row]);
    if (cells.length === wanted.length && wanted.every((one, index) => matches(cells[index] ?? '', asMatch(one))))
      return;
    this.window.story.fail(
      `row ${row + 1} of ${this.name} to be ${describeRow(wanted)}`,
      `it is ${describeRow(cells)}`,
    );
  }

  /** @internal */
  private expectRowExists(row: number): void {
    const { cells = [] } = this.node.props;
    if (row in cells) return;
    this.window.story.fail(`${this.name} to have a row ${row + 1}`, `it has ${counted(cells.length, 'row')}`);
  }

  /** @internal */
  private columnIndex(column: TextMatch | number): number {
    const { headings } = this;
    const index = typeof column === 'number' ? column : headings.findIndex((heading) => matches(heading, column));
    if (index in headings) return index;
    return this.window.story.fail(
      `${this.name} to have a column ${typeof column === 'number' ? column + 1 : `headed ${quote(column)}`}`,
      `it has ${typeof column === 'number' ? counted(headings.length, 'column') : sentenceList(headings.map(quote))}`,
    );
  }
}

/** A tree: a table whose first column holds the nodes. `select` opens the branches on the way to a node. */
export class TreeHandle extends TableHandle {
  /** The labels of the nodes that are in no closed branch. */
  get shownItems(): string[] {
    const { items } = this;
    return shownTreeRows(this.node.props).map((row) => items[row] ?? '');
  }

  /** The labels of the nodes directly under one, or with no argument of those at the top. */
  children(item?: TextMatch): string[] {
    const parent = item === undefined ? -1 : this.indexOf(item);
    return this.items.filter((_, row) => parentRow(this.node.props, row) === parent);
  }

  /** Opens the branch with this label, or with `false` closes it. */
  async expand(item: TextMatch, open = true): Promise<void> {
    const index = this.indexOf(item);
    if (!isBranch(this.node.props, index))
      this.window.story.fail(`${quote(item)} to have nodes under it`, 'it has none');
    await this.perform(`${open ? 'opening' : 'closing'} ${quote(item)} in ${this.name}`, async () => {
      await gestures.reveal(this.window.session, this.node, index);
      await gestures.act(this.window.session, { type: 'expand', id: this.node.id, index, open });
    });
  }
}
