import type { Series } from '../../protocol/drawing';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import * as read from '../options/readers';
import type { Reader } from '../options/signature';

/** Positions along the x axis: numbers, or names such as `['Mon', 'Tue']`. */
export type Positions = readonly number[] | readonly string[];

/** Heights. `null` or `NaN` leaves a gap in a line. */
export type Heights = readonly (number | null)[];

function wrongItem(what: string, index: number, item: unknown): GuiError {
  const hint = typeof item === 'string' ? 'That is text. Turn it into a number with Number(...).' : undefined;
  return new GuiError(`${what} must all be numbers, but item ${index} is ${brief(item)}.`, { hint });
}

export const heights: Reader<(number | null)[]> = (value, what) =>
  read.list(value, what).map((item, index) => {
    if (item !== null && typeof item !== 'number') throw wrongItem(what, index, item);
    return Number.isFinite(item) ? item : null;
  });

export const positions: Reader<number[] | string[]> = (value, what) => {
  const items = read.list(value, what);
  if (items.every((item) => typeof item === 'string')) return items;
  const index = items.findIndex((item) => !Number.isFinite(item));
  if (index >= 0) throw wrongItem(what, index, items[index]);
  return items as number[];
};

/** @internal What a series needs of its axes. */
export interface SeriesHolder {
  /** Gives each name the number of its category. */
  place(xs: number[] | string[]): number[];
  remove(series: PlotSeries): void;
}

/** One line, one cloud of points or one set of bars. Changes show at the next `figure.draw()`. */
export class PlotSeries {
  /** @internal */
  constructor(
    /** @internal */
    private readonly holder: SeriesHolder,
    /** @internal It is replaced, never changed, so that what `draw` showed stays as it was. */
    public data: Series,
  ) {}

  /** Replaces the points, and keeps the colour and the label. */
  setData(xs: Positions, ys: Heights): void {
    this.data = {
      ...this.data,
      xs: this.holder.place(positions(xs, 'The xs of setData')),
      ys: heights(ys, 'The ys of setData'),
    };
    checkLengths(this.data);
  }

  /** Replaces the x values. By the next `draw` there must be as many as there are y values. */
  setXdata(xs: Positions): void {
    this.data = { ...this.data, xs: this.holder.place(positions(xs, 'The xs of setXdata')) };
  }

  /** Replaces the y values. By the next `draw` there must be as many as there are x values. */
  setYdata(ys: Heights): void {
    this.data = { ...this.data, ys: heights(ys, 'The ys of setYdata') };
  }

  /** Takes it off the plot. */
  remove(): void {
    this.holder.remove(this);
  }
}

export function checkLengths({ xs, ys }: Pick<Series, 'xs' | 'ys'>): void {
  if (xs.length === ys.length) return;
  throw new GuiError(`A plot needs one y for each x, but it was given ${xs.length} of x and ${ys.length} of y.`);
}
