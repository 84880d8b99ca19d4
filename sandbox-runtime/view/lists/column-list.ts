import { splitCells } from '../../protocol/cells';
import type { TableColumn } from '../../protocol/controls';
import type { PropName, Props } from '../../protocol/props';
import { html, setAttribute } from '../dom';
import type { ElementContext } from '../element-view';
import { applyLook, setVariable } from '../look';
import { ChoiceList } from './choice-list';
import './column-list.css';

/** The padding of a cell, and some slack, since most letters are wider than the digit that `ch` measures. */
const CELL_MARGINS_PX = 22;
const SCROLL_BAR_PX = 12;

/** A column as it is drawn. `index` is -1 for the row numbers. */
interface Track extends TableColumn {
  index: number;
}

function tracksOf({ columns = [], cells = [], firstRowNumber }: Props): Track[] {
  const tracks = columns.map((column, index) => ({ ...column, index }));
  if (firstRowNumber === undefined) return tracks;
  const width = Math.max(3, String(firstRowNumber + cells.length).length);
  return [{ heading: 'Row', width, justify: 'right', index: -1 }, ...tracks];
}

/** Rows of cells under headings that stay in place: a table, or with `decorate` a tree. */
export class ColumnList {
  readonly list: ChoiceList;
  readonly #context: ElementContext;
  readonly #headings = html('div', { class: 'list-headings', role: 'row', 'aria-rowindex': '1' });
  #tracks: Track[] = [];

  constructor(context: ElementContext, role: string, decorate?: (row: HTMLElement, index: number) => void) {
    this.#context = context;
    this.list = new ChoiceList(context, role, {
      label: (index) => splitCells(context.node.props.cells?.[index])[0] ?? '',
      drawRow: (index, position) => {
        const row = html('div', { role: 'row' }, ...this.#tracks.map((track) => this.#drawCell(index, track)));
        setAttribute(row, 'aria-rowindex', position + (this.#headings.hidden ? 1 : 2));
        decorate?.(row, index);
        return row;
      },
    });
    this.list.root.classList.add('column-list');
    this.list.root.prepend(this.#headings);
  }

  /** `rows` is given when the rows are to be drawn anew. */
  update(props: Props, changed: ReadonlySet<PropName>, rows?: number | number[]): void {
    const { root } = this.list;
    const { size, headingLook } = props;
    const before = JSON.stringify(this.#tracks);
    this.#tracks = tracksOf(props);
    // Sorting by a heading gives new cells, and must not take the keyboard away from that heading.
    if (JSON.stringify(this.#tracks) !== before) {
      this.#headings.replaceChildren(...this.#tracks.map((track) => this.#drawHeading(track)));
    }
    this.#headings.hidden = this.#tracks.every(({ heading }) => heading === '');
    applyLook(this.#headings, headingLook);
    const characters = this.#tracks.reduce((sum, { width }) => sum + width, 0);
    const fitted = `calc(${characters}ch + ${this.#tracks.length * CELL_MARGINS_PX}px)`;
    // Shares of one width, since `ch` would be wider in the bold headings than in the rows.
    const shares = this.#tracks.map(({ width }) => `minmax(0, ${width + CELL_MARGINS_PX / 7}fr)`);
    setVariable(root, 'tracks', shares.join(' '));
    setVariable(root, 'fitted', fitted);
    setVariable(root, 'lines', (size?.[1] ?? 10) + (this.#headings.hidden ? 0 : 1));
    root.style.width = `calc(${size?.[0] ? `${size[0]}ch` : fitted} + ${SCROLL_BAR_PX}px)`;
    if (rows !== undefined) this.list.show(rows);
    setAttribute(root, 'aria-rowcount', this.list.rows.count + (this.#headings.hidden ? 0 : 1));
    this.list.update(props, changed);
  }

  #drawCell(row: number, { index, justify }: Track): HTMLElement {
    const { cells, firstRowNumber = 0 } = this.#context.node.props;
    const text = index < 0 ? String(firstRowNumber + row) : (splitCells(cells?.[row])[index] ?? '');
    return html('div', { role: 'gridcell', class: `cell-${justify}`, 'data-column': String(index) }, text);
  }

  #drawHeading({ heading, index, justify }: Track): HTMLElement {
    const cell = html('div', { role: heading ? 'columnheader' : 'gridcell', class: `cell-${justify}` }, heading);
    if (!this.#context.node.props.clickableHeadings || !heading) return cell;
    const button = html('button', { type: 'button' }, heading);
    button.addEventListener('click', () => this.#context.send({ type: 'select', index: -1, column: index }));
    // Enter on a heading is a click on it, not Enter in the table.
    button.addEventListener('keydown', (event) => event.key === 'Enter' && event.stopPropagation());
    cell.replaceChildren(button);
    return cell;
  }
}
