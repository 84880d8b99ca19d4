import type { Axis, Plot, Series } from '../../protocol/drawing';
import { call } from '../drawing/calls';
import { GuiError } from '../kernel/errors';
import { abort } from '../kernel/problems';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { Choice, Pair, Printable } from '../options/types';
import { countInBins } from './histogram';
import {
  checkLengths,
  heights,
  type Heights,
  PlotSeries,
  positions,
  type Positions,
  type SeriesHolder,
} from './series';
import * as style from './style';

const MOST_SERIES = 200;
const MOST_BINS = 1_000;

const parsePlot = call('plot', { xs: positions, ys: heights }, {
  format: style.format,
  ...style.LINE_READERS,
} satisfies Readers<style.LineOptions & { format: string }>);

const parseScatter = call(
  'scatter',
  { xs: positions, ys: heights },
  style.MARKER_READERS satisfies Readers<style.MarkerOptions>,
);

const parseBar = call('bar', { xs: positions, heights }, {
  width: read.positive,
  ...style.SERIES_READERS,
} satisfies Readers<style.BarOptions>);

const parseHist = call('hist', { values: heights }, {
  bins: read.count,
  range: read.pair,
  ...style.SERIES_READERS,
} satisfies Readers<style.HistogramOptions>);

const parseGrid = signature('grid', ['visible'], { visible: read.flag, axis: read.oneOf('both', 'x', 'y') });
const parseLegend = signature('legend', [], { loc: read.oneOf('top', 'right', 'bottom', 'left') });

function limits(owner: string, ends: unknown[]): Axis {
  const [from, to] = (Array.isArray(ends[0]) ? ends[0] : ends).map((end: unknown) =>
    end === null || end === undefined ? undefined : read.number(end, `Each limit of ${owner}`),
  );
  if (from !== undefined && from === to)
    throw new GuiError(`Both limits of ${owner} are ${from}, which leaves no room.`);
  return { from, to };
}

const blank = (): Omit<Plot, 'series'> => ({ x: {}, y: {}, categories: [] });

/** The axes of a plot, and all that is on them. Nothing shows until `figure.draw()`. */
export class Axes {
  /** @internal */
  private frame = blank();
  /** @internal */
  private series: PlotSeries[] = [];
  /** @internal */
  private colorsUsed = 0;
  /** @internal */
  private readonly holder: SeriesHolder = {
    place: (xs) => xs.map((x) => (typeof x === 'number' ? x : this.category(x))),
    remove: (series) => (this.series = this.series.filter((other) => other !== series)),
  };

  /**
   * Adds a line through the points. Without `xs`, they are 0, 1, 2 and so on. A format such as `'r--o'` gives the
   * colour, the kind of line and the marker in short: red, dashed, with circles.
   */
  plot(xs: Positions, ys: Heights, format?: string | style.LineOptions, options?: style.LineOptions): PlotSeries;
  plot(ys: Heights, format?: string | style.LineOptions, options?: style.LineOptions): PlotSeries;
  plot(...args: unknown[]): PlotSeries {
    const counted = Array.isArray(args[1])
      ? args
      : [[...read.list(args[0], 'The first argument of plot').keys()], ...args];
    const { format, ...given } = parsePlot(counted);
    const { linestyle = 'solid', linewidth = 2, ...options } = { ...format, ...given };
    return this.add({ type: 'line', width: linewidth, dash: linestyle === 'none' ? undefined : linestyle }, options);
  }

  /** Adds points with no line between them. */
  scatter(xs: Positions, ys: Heights, options?: style.MarkerOptions): PlotSeries;
  scatter(...args: unknown[]): PlotSeries {
    return this.add({ type: 'scatter', width: 0 }, { marker: ['circle', 7], ...parseScatter(args) });
  }

  /** Adds a bar at each x. Several sets of bars with the same names stand side by side. */
  bar(xs: Positions, heights: Heights, width?: number | style.BarOptions, options?: style.BarOptions): PlotSeries;
  bar(...args: unknown[]): PlotSeries {
    const { heights, width = 0.8, ...options } = parseBar(args);
    return this.add({ type: 'bar', width }, { ...options, ys: heights });
  }

  /** Adds a histogram: bars that show how many of the values fall in each of some equal steps. */
  hist(values: Heights, bins?: number | style.HistogramOptions, options?: style.HistogramOptions): PlotSeries;
  hist(...args: unknown[]): PlotSeries {
    const { values, bins = 10, range, ...options } = parseHist(args);
    if (bins > MOST_BINS) throw read.wrongValue('The bins of hist', `at most ${MOST_BINS}`, bins);
    if (range && range[0] >= range[1]) throw read.wrongValue('The range of hist', '[lowest, highest]', range);
    const { middles, counts, width } = countInBins(
      values.filter((value) => value !== null),
      bins,
      range,
    );
    return this.add({ type: 'histogram', width }, { ...options, xs: middles, ys: counts });
  }

  /** Empties the plot. The title, the labels, the limits, the grid and the legend go too, so set them again. */
  clear(): void {
    this.frame = blank();
    this.series = [];
    this.colorsUsed = 0;
  }

  /** Another name for `clear`. */
  cla(): void {
    this.clear();
  }

  /** Writes a heading above the plot. */
  setTitle(title: Printable): void {
    this.frame.title = read.text(title, 'The title');
  }

  /** Says what the horizontal axis measures. */
  setXlabel(label: Printable): void {
    this.frame.x = { ...this.frame.x, label: read.text(label, 'The label') };
  }

  /** Says what the vertical axis measures. */
  setYlabel(label: Printable): void {
    this.frame.y = { ...this.frame.y, label: read.text(label, 'The label') };
  }

  /** Fixes the ends of the horizontal axis. `null` lets an end follow the data. */
  setXlim(left: number | null | Pair, right?: number | null): void {
    this.frame.x = { ...this.frame.x, ...limits('setXlim', [left, right]) };
  }

  /** Fixes the ends of the vertical axis. `null` lets an end follow the data. */
  setYlim(bottom: number | null | Pair, top?: number | null): void {
    this.frame.y = { ...this.frame.y, ...limits('setYlim', [bottom, top]) };
  }

  /** Rules faint lines across the plot, or with `false` takes them away. `{ axis: 'y' }` rules only level ones. */
  grid(
    visible?: boolean | { axis?: Choice<'both' | 'x' | 'y'> },
    options?: {
      /** The axis whose ticks get lines. */
      axis?: Choice<'both' | 'x' | 'y'>;
    },
  ): void;
  grid(...args: unknown[]): void {
    const { visible = true, axis = 'both' } = parseGrid(args);
    for (const name of axis === 'both' ? (['x', 'y'] as const) : [axis])
      this.frame[name] = { ...this.frame[name], grid: visible };
  }

  /** Shows a key to the series that have a `label`. It goes above the plot, unless `loc` names another side. */
  legend(options?: {
    /** The side of the plot that the key goes on. */
    loc?: Choice<'top' | 'right' | 'bottom' | 'left'>;
  }): void;
  legend(...args: unknown[]): void {
    this.frame.legend = parseLegend(args).loc ?? 'top';
  }

  /** @internal */
  snapshot(): Plot {
    const series = this.series.map(({ data }) => data);
    series.forEach(checkLengths);
    return { ...this.frame, categories: [...this.frame.categories], series };
  }

  /** @internal */
  private category(name: string): number {
    const index = this.frame.categories.indexOf(name);
    return index >= 0 ? index : this.frame.categories.push(name) - 1;
  }

  /** @internal */
  private add(
    shape: Pick<Series, 'type' | 'width' | 'dash'>,
    options: Parsed<typeof style.MARKER_READERS> & { xs: number[] | string[]; ys: Series['ys'] },
  ): PlotSeries {
    if (this.series.length >= MOST_SERIES) {
      abort(`The plot has more than ${MOST_SERIES} series at once.`, {
        hint: 'Each call of plot adds a line. Call ax.clear() first, or change the old line with setData.',
      });
    }
    const { ys, label, color = style.cycleColor(this.colorsUsed++), alpha, marker, markersize = marker?.[1] } = options;
    const xs = this.holder.place(options.xs);
    checkLengths({ xs, ys });
    const data = {
      ...shape,
      xs,
      ys,
      label,
      color: style.withAlpha(color, alpha),
      marker: marker?.[0],
      markerSize: markersize,
    };
    const series = new PlotSeries(this.holder, data);
    this.series.push(series);
    return series;
  }
}
