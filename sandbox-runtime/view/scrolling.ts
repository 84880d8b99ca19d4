import type { Props } from '../protocol/props';

/** Zoomed pages scroll by fractions of a pixel, and so never quite reach the end. */
const NEAR_PX = 4;

/** Obeys the `scrollTo` prop, even while the scroller has no size because it is new or hidden. */
export class Scrolling {
  readonly #resizes = new ResizeObserver(() => this.#scroll());
  #wanted?: number;

  constructor(private readonly scroller: HTMLElement) {}

  /** Runs `change`, which may alter the content, and then scrolls if asked to. */
  around(scrollTo: Props['scrollTo'], change: () => void): void {
    const request = scrollTo && 'fraction' in scrollTo ? scrollTo : undefined;
    const obeys = request && (!request.ifAtEnd || this.#isAtEnd());
    change();
    if (!obeys) return;
    this.#wanted = request.fraction;
    this.#scroll();
  }

  dispose(): void {
    this.#resizes.disconnect();
  }

  #isAtEnd(): boolean {
    const { scrollHeight, scrollTop, clientHeight } = this.scroller;
    return scrollHeight - scrollTop - clientHeight <= NEAR_PX;
  }

  #scroll(): void {
    if (this.#wanted === undefined) return;
    if (this.scroller.clientHeight === 0) return this.#resizes.observe(this.scroller);
    this.scroller.scrollTop = this.#wanted * this.scroller.scrollHeight;
    this.#wanted = undefined;
    this.#resizes.disconnect();
  }
}
