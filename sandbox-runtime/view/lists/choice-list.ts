import type { Colors } from '../../protocol/controls';
import { positionAfterKey } from '../../protocol/list-keys';
import type { PropName, Props } from '../../protocol/props';
import { pixels } from '../common-props';
import { html, setAttribute } from '../dom';
import type { ElementContext } from '../element-view';
import { setColorVariables, setVariable } from '../look';
import './lists.css';
import { TypeAhead } from './type-ahead';
import { VirtualRows } from './virtual-rows';

export interface RowSource {
  /** `index` counts all the rows, and `position` only those that are shown. */
  drawRow(index: number, position: number): HTMLElement;
  /** For finding a row by typing. */
  label(index: number): string;
}

/** What a list box, a table and a tree share: scrolling rows, of which the user chooses by pointer or keyboard. */
export class ChoiceList {
  readonly root: HTMLElement;
  readonly rows: VirtualRows;
  /** The index of the row that the keyboard is on. */
  cursor = -1;
  readonly #context: ElementContext;
  readonly #source: RowSource;
  readonly #typeAhead = new TypeAhead();
  /** The index of the row at each position, where some rows are folded away. */
  #shown?: number[];
  #selected = new Set<number>();
  #colors = new Map<number, Colors>();

  constructor(context: ElementContext, role: string, source: RowSource) {
    this.#context = context;
    this.#source = source;
    this.root = html('div', { class: 'field list', role, tabindex: '0' });
    this.rows = new VirtualRows(this.root, (position) => this.#drawRow(position));
    this.root.append(this.rows.body);
    this.root.addEventListener('keydown', (event) => this.#keyPressed(event));
    this.rows.body.addEventListener('click', (event) => this.#clicked(event));
    this.rows.body.addEventListener(
      'contextmenu',
      (event) => context.node.props.rightClickSelects && this.#clicked(event),
    );
    this.rows.body.addEventListener('dblclick', () => context.send({ type: 'activate' }));
  }

  /** Draws the rows anew: so many, or those with these indexes. */
  show(rows: number | number[]): void {
    this.#shown = Array.isArray(rows) ? rows : undefined;
    const count = Array.isArray(rows) ? rows.length : rows;
    this.rows.reset(count);
    if (this.#positionOf(this.cursor) >= count) this.cursor = -1;
    this.#markRows();
  }

  /** Applies the props that mean the same on every list. */
  update(props: Props, changed: ReadonlySet<PropName>): void {
    const { selectMode, selected = [], rowColors = [], scrollTo } = props;
    setAttribute(
      this.root,
      'aria-multiselectable',
      selectMode === 'multiple' || selectMode === 'extended' || undefined,
    );
    setAttribute(this.root, 'data-scrolls', props.scrolls);
    this.root.classList.toggle('no-scrollbar', props.noScrollbar === true);
    this.root.classList.toggle('own-selection', props.selectedColors?.background !== undefined);
    setColorVariables(this.root, 'selected', props.selectedColors);
    setVariable(this.root, 'stripe', props.stripe);
    setVariable(this.root, 'row-height', pixels(props.rowHeight) || undefined);
    if (changed.has('rowColors')) this.#colors = new Map(rowColors.map((entry) => [entry.row, entry]));
    if (changed.has('selected')) this.#follow(selected);
    if (scrollTo && changed.has('scrollTo')) {
      if ('row' in scrollTo) this.rows.scrollToRow(this.#positionOf(scrollTo.row));
      else this.rows.scrollToFraction(scrollTo.fraction);
    }
    this.#markRows();
  }

  /** Puts the keyboard on a row, and chooses it where moving does. */
  moveTo(index: number, event: KeyboardEvent): void {
    const { selectMode } = this.#context.node.props;
    const onlyMoves = selectMode === 'multiple' || selectMode === 'none' || event.ctrlKey || event.metaKey;
    if (!onlyMoves && index !== this.cursor) this.#context.send({ type: 'select', index, extend: event.shiftKey });
    this.cursor = index;
    this.rows.reveal(this.#positionOf(index));
    this.#markRows();
  }

  #indexAt(position: number): number {
    return this.#shown?.[position] ?? position;
  }

  #positionOf(index: number): number {
    return this.#shown?.indexOf(index) ?? index;
  }

  /** A choice that the program has made is brought into sight. One that the user has made is there already. */
  #follow(selected: number[]): void {
    const added = selected.find((index) => !this.#selected.has(index));
    this.#selected = new Set(selected);
    if (added === undefined || this.#selected.has(this.cursor)) return;
    this.cursor = added;
    this.rows.reveal(this.#positionOf(added));
  }

  #drawRow(position: number): HTMLElement {
    const index = this.#indexAt(position);
    const row = this.#source.drawRow(index, position);
    row.classList.add('list-row');
    row.classList.toggle('striped', position % 2 === 1);
    row.id = `row-${this.#context.node.id}-${index}`;
    row.dataset.index = String(index);
    this.#mark(row, index);
    return row;
  }

  #mark(row: HTMLElement, index: number): void {
    const selectable = this.#context.node.props.selectMode !== 'none';
    setAttribute(row, 'aria-selected', selectable ? this.#selected.has(index) : undefined);
    row.classList.toggle('cursor', index === this.cursor);
    setColorVariables(row, 'row', this.#colors.get(index));
  }

  #markRows(): void {
    for (const [position, row] of this.rows.drawn) this.#mark(row, this.#indexAt(position));
    setAttribute(this.root, 'aria-activedescendant', this.rows.drawn.get(this.#positionOf(this.cursor))?.id);
  }

  #clicked(event: MouseEvent): void {
    const target = event.target instanceof Element ? event.target : null;
    const row = target?.closest<HTMLElement>('.list-row');
    if (!row || this.#context.node.props.disabled) return;
    this.cursor = Number(row.dataset.index);
    // A right click within the choice leaves it whole, so that the menu can act on all of it.
    if (event.type === 'contextmenu' && this.#selected.has(this.cursor)) return;
    this.#context.send({
      type: 'select',
      index: this.cursor,
      column: Number(target?.closest<HTMLElement>('[data-column]')?.dataset.column ?? 0),
      add: event.ctrlKey || event.metaKey,
      extend: event.shiftKey,
    });
    this.#markRows();
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.target !== this.root || event.altKey || this.#context.node.props.disabled) return;
    const { count, pageSize } = this.rows;
    const current = this.#positionOf(this.cursor);
    if (event.key === ' ' && count > 0) {
      event.preventDefault();
      this.cursor = this.#indexAt(Math.max(0, current));
      this.#context.send({ type: 'select', index: this.cursor, column: 0, add: true });
      this.#markRows();
      return;
    }
    const position =
      positionAfterKey(event.key, current, count, pageSize) ??
      this.#typeAhead.find(event, current, count, (other) => this.#source.label(this.#indexAt(other)));
    if (position === undefined) return;
    event.preventDefault();
    this.moveTo(this.#indexAt(position), event);
  }
}
