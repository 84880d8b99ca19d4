import { positionAfterKey } from '../../protocol/list-keys';
import type { SceneNode } from '../../protocol/scene';
import { html, setAttribute } from '../dom';
import { float } from '../floating';
import { setVariable } from '../look';
import { longest, optionRow } from './items';
import './lists.css';
import { TypeAhead } from './type-ahead';
import { VirtualRows } from './virtual-rows';

const USUAL_LINES = 10;

/** The open list of a combo box. The keyboard stays in the box, and only a choice is reported. */
export class DropDown {
  readonly #root: HTMLElement;
  readonly #rows: VirtualRows;
  readonly #typeAhead = new TypeAhead();
  #current = -1;

  constructor(
    private readonly node: SceneNode,
    private readonly anchor: HTMLElement,
    private readonly field: HTMLElement,
    choose: (index: number) => void,
  ) {
    const { items = [], selected = [], size } = node.props;
    const id = `choices-${node.id}`;
    this.#root = html('div', {
      id,
      class: 'field list drop-down',
      role: 'listbox',
      'aria-label': 'Choices',
      tabindex: '-1',
    });
    this.#rows = new VirtualRows(this.#root, (index) => this.#drawRow(index));
    this.#root.append(this.#rows.body);
    this.#root.style.width = `min(90vw, max(${anchor.clientWidth}px, ${longest(items)}ch + 28px))`;
    // A height of 1 is what people write for the box, not for its list.
    const lines = size?.[1] && size[1] > 1 ? size[1] : USUAL_LINES;
    setVariable(this.#root, 'lines', Math.max(1, Math.min(items.length, lines)));
    this.#root.addEventListener('click', (event) => {
      event.stopPropagation();
      if (indexAt(event) >= 0) choose(indexAt(event));
    });
    this.#root.addEventListener('pointermove', (event) => indexAt(event) >= 0 && this.#highlight(indexAt(event)));
    anchor.append(this.#root);
    float(this.#root, anchor, 'bottom-start', 3);
    this.#rows.reset(items.length);
    field.setAttribute('aria-controls', id);
    if (selected[0] !== undefined) this.#moveTo(selected[0]);
  }

  /** The index of the highlighted item, or -1. */
  get current(): number {
    return this.#current;
  }

  /** Says whether the key moved the highlight. */
  navigate(event: KeyboardEvent): boolean {
    const { items = [], readonly } = this.node.props;
    const movesCaret = !readonly && (event.key === 'Home' || event.key === 'End');
    const index =
      (movesCaret ? undefined : positionAfterKey(event.key, this.#current, items.length, this.#rows.pageSize)) ??
      (readonly ? this.#typeAhead.find(event, this.#current, items.length, (other) => items[other] ?? '') : undefined);
    if (index !== undefined) this.#moveTo(index);
    return index !== undefined;
  }

  /** Whether scrolling `target` carries the box away from its list. */
  isMovedBy(target: EventTarget | null): boolean {
    return target instanceof Node && target.contains(this.anchor);
  }

  close(): void {
    this.#rows.dispose();
    this.#root.remove();
    this.field.removeAttribute('aria-controls');
    this.field.removeAttribute('aria-activedescendant');
  }

  #moveTo(index: number): void {
    this.#rows.reveal(index);
    this.#highlight(index);
  }

  #highlight(index: number): void {
    this.#current = index;
    for (const [other, row] of this.#rows.drawn) setAttribute(row, 'aria-selected', other === index);
    setAttribute(this.field, 'aria-activedescendant', this.#rows.drawn.get(index)?.id);
  }

  #drawRow(index: number): HTMLElement {
    const { id, props } = this.node;
    const row = optionRow(props.items ?? [], index);
    row.id = `choice-${id}-${index}`;
    row.className = props.selected?.[0] === index ? 'list-row chosen' : 'list-row';
    row.dataset.index = String(index);
    setAttribute(row, 'aria-selected', index === this.#current);
    return row;
  }
}

function indexAt({ target }: Event): number {
  const row = target instanceof Element ? target.closest<HTMLElement>('.list-row') : null;
  return Number(row?.dataset.index ?? -1);
}
