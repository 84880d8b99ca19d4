import type { Action } from '../protocol/actions';
import type { NodeId, Point } from '../protocol/props';
import { listensFor } from './keyboard';
import { type Drawn, windowOf } from './view-tree';

/** Tells the program how big its elements have turned out, since it cannot ask and wait. */
export class Measurements {
  readonly #send: (action: Action) => void;
  readonly #watched = new Map<Element, Drawn>();
  readonly #waiting = new Set<Element>();
  readonly #observer = new ResizeObserver((entries) => this.#report(entries));

  constructor(send: (action: Action) => void) {
    this.#send = send;
  }

  watch(drawn: Drawn): void {
    const surface = drawn.view.surface ?? drawn.view.root;
    this.#watched.set(surface, drawn);
    if (listensFor(drawn, 'geometry')) return this.#observer.observe(surface);
    // Measuring hundreds of new elements can wait until they have been painted.
    if (this.#waiting.size === 0) setTimeout(() => this.#observeWaiting());
    this.#waiting.add(surface);
  }

  forget({ view }: Drawn): void {
    const surface = view.surface ?? view.root;
    if (this.#watched.delete(surface)) this.#observer.unobserve(surface);
  }

  #observeWaiting(): void {
    for (const surface of this.#waiting) if (this.#watched.has(surface)) this.#observer.observe(surface);
    this.#waiting.clear();
  }

  #report(entries: ResizeObserverEntry[]): void {
    const byWindow = new Map<Drawn, [NodeId, Point][]>();
    for (const { target, borderBoxSize } of entries) {
      const drawn = this.#watched.get(target);
      const [box] = borderBoxSize;
      if (!drawn || !box?.inlineSize) continue;
      const { id } = drawn.node;
      const window = windowOf(drawn);
      const sizes = byWindow.get(window) ?? [];
      byWindow.set(window, sizes);
      sizes.push([id, [Math.round(box.inlineSize), Math.round(box.blockSize)]]);
      if (listensFor(drawn, 'geometry'))
        this.#send({ id, type: 'geometry', size: [target.clientWidth, target.clientHeight] });
    }
    for (const [{ node }, sizes] of byWindow) this.#send({ id: node.id, type: 'sizes', sizes });
  }
}
