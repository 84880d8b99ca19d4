import { html, setChildren } from '../dom';

/** A list this short is drawn whole, so that the browser's search and a screen reader find every row. */
const DRAWN_WHOLE = 100;
/** Rows drawn beyond each end of the visible ones, so that fast scrolling shows no gap. */
const SPARE_ROWS = 12;

/** Rows of one height, of which only those near the visible part of `scroller` are in the document. */
export class VirtualRows {
  readonly body = html('div', { class: 'list-body' });
  /** By position. A row is kept while it is in sight, so that both halves of a double click land on it. */
  drawn = new Map<number, HTMLElement>();
  readonly #resizes = new ResizeObserver(() => this.#draw());
  #count = 0;
  /** A scroll that was asked for while the list had no size, because it was new or hidden. */
  #waitingScroll?: () => number;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly drawRow: (position: number) => HTMLElement,
  ) {
    scroller.addEventListener('scroll', () => this.#draw());
    this.#resizes.observe(scroller);
  }

  get count(): number {
    return this.#count;
  }

  /** How many rows are in sight. */
  get pageSize(): number {
    const height = this.#rowHeight();
    return height > 0 ? Math.max(1, Math.floor(this.#visibleHeight() / height)) : 1;
  }

  /** Draws every row anew. */
  reset(count: number): void {
    this.#count = count;
    this.body.style.height = `calc(${count} * var(--row-height))`;
    this.drawn = new Map();
    this.#draw();
  }

  /** Scrolls as little as brings the row into sight. */
  reveal(position: number): void {
    this.#scroll(() => {
      const height = this.#rowHeight();
      const lowest = (position + 1) * height - this.#visibleHeight();
      return Math.min(position * height, Math.max(lowest, this.scroller.scrollTop));
    });
  }

  scrollToRow(position: number): void {
    this.#scroll(() => position * this.#rowHeight());
  }

  scrollToFraction(fraction: number): void {
    this.#scroll(() => fraction * this.scroller.scrollHeight);
  }

  dispose(): void {
    this.#resizes.disconnect();
  }

  #rowHeight(): number {
    return this.#count > 0 ? this.body.offsetHeight / this.#count : 0;
  }

  /** The headings of a table stay in place, and so cover part of the scroller. */
  #visibleHeight(): number {
    return this.scroller.clientHeight - this.body.offsetTop;
  }

  #scroll(top: () => number): void {
    this.#waitingScroll = top;
    this.#draw();
  }

  #range(): [first: number, end: number] {
    if (this.#count <= DRAWN_WHOLE) return [0, this.#count];
    const height = this.#rowHeight();
    const top = height > 0 ? Math.floor(this.scroller.scrollTop / height) : 0;
    const length = Math.min(this.#count, this.pageSize + 2 * SPARE_ROWS);
    const first = Math.max(0, Math.min(top - SPARE_ROWS, this.#count - length));
    return [first, first + length];
  }

  #draw(): void {
    if (this.#waitingScroll && this.scroller.clientHeight > 0) {
      this.scroller.scrollTop = this.#waitingScroll();
      this.#waitingScroll = undefined;
    }
    const [first, end] = this.#range();
    const drawn = new Map<number, HTMLElement>();
    for (let position = first; position < end; position++) {
      drawn.set(position, this.drawn.get(position) ?? this.drawRow(position));
    }
    this.drawn = drawn;
    this.body.style.paddingTop = `calc(${first} * var(--row-height))`;
    setChildren(this.body, [...drawn.values()]);
  }
}
