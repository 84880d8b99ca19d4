import type { Figure } from '../../protocol/drawing';
import { LIMITS } from '../../protocol/limits';
import { beforeFlush, type ViewNode } from '../kernel/nodes';
import { abort } from '../kernel/problems';

/** A figure on show, and how many pixels it has moved since it was drawn. */
export interface Placed {
  readonly id: number;
  figure: Figure;
  right: number;
  down: number;
  /** Where `figure` is in the stock that the view holds, once it has been sent. */
  index?: number;
}

/** How many deleted figures the stock may hold, beyond as many as are on show, before it is sent afresh. */
const SPARE_STOCK = 100;

/** Long decimals make messages slow. Four are enough to work back to the point that was given. */
export const roundPixels = (value: number): number => Math.round(value * 1e4) / 1e4;

/** The figures of one drawing, back to front. It keeps the node's `figures` and `placements` up to date. */
export class FigureStack {
  private byId = new Map<number, Placed>();
  private lastId = 0;
  /** What is new since the last flush, or `null` once anything else has changed too. */
  private added: Placed[] | null = [];

  constructor(private readonly node: ViewNode) {}

  all(): Placed[] {
    return [...this.byId.values()];
  }

  get(id: number): Placed | undefined {
    return this.byId.get(id);
  }

  /** Whether `id` names a figure that was ever drawn here, even if it has been deleted since. */
  issued(id: number): boolean {
    return Number.isInteger(id) && id >= 1 && id <= this.lastId;
  }

  add(figure: Figure): number {
    if (this.byId.size >= LIMITS.nodes) {
      abort(`The drawing has more than ${LIMITS.nodes} figures at once.`, {
        hint: 'A figure stays until it is deleted. Call erase or deleteFigure before drawing the next frame.',
      });
    }
    const placed = { id: ++this.lastId, figure, right: 0, down: 0 };
    this.byId.set(placed.id, placed);
    this.added?.push(placed);
    beforeFlush(this.publish);
    return placed.id;
  }

  replace(placed: Placed, figure: Figure): void {
    placed.figure = figure;
    placed.index = undefined;
    this.rearranged();
  }

  remove({ id }: Placed): void {
    this.byId.delete(id);
    this.rearranged();
  }

  clear(): void {
    this.byId.clear();
    this.rearranged();
  }

  toFront(placed: Placed): void {
    this.remove(placed);
    this.byId.set(placed.id, placed);
  }

  toBack(placed: Placed): void {
    this.byId = new Map([[placed.id, placed], ...this.byId]);
    this.rearranged();
  }

  shift(placed: Placed, right: number, down: number): void {
    placed.right += right;
    placed.down += down;
    this.rearranged();
  }

  private rearranged(): void {
    if (this.added) beforeFlush(this.publish);
    this.added = null;
  }

  private stock(placed: Placed): number {
    placed.index = this.node.props.figures?.length ?? 0;
    this.node.append('figures', placed.figure);
    return placed.index;
  }

  private readonly publish = (): void => {
    const { node, added } = this;
    this.added = [];
    if (added) {
      for (const placed of added) for (const number of [this.stock(placed), 0, 0]) node.append('placements', number);
      return;
    }
    const all = this.all();
    const kept = all.filter(({ index }) => index !== undefined).length;
    const restock = kept === 0 || (node.props.figures?.length ?? 0) > 2 * kept + SPARE_STOCK;
    if (restock) node.set({ figures: [] });
    const placements: number[] = [];
    for (const placed of all) {
      const index = restock || placed.index === undefined ? this.stock(placed) : placed.index;
      placements.push(index, roundPixels(placed.right), roundPixels(placed.down));
    }
    node.set({ placements });
  };
}
