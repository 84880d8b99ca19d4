import type { Plot, Series } from '../protocol/drawing';
import { Control } from './control';
import { counted, matches, quote, type TextMatch } from './wording';

/** One line, cloud of points or set of bars. For bars, `xs` are their middles and `ys` their heights. */
export interface ShownSeries extends Omit<Series, 'type' | 'ys'> {
  kind: Series['type'];
  /** A gap is `NaN`. */
  ys: number[];
}

const EMPTY: Plot = { x: {}, y: {}, categories: [], series: [] };

/** The plot on a Canvas, as its last `figure.draw()` left it. */
export class PlotHandle extends Control {
  get title(): string {
    return this.plot.title ?? '';
  }

  get xLabel(): string {
    return this.plot.x.label ?? '';
  }

  get yLabel(): string {
    return this.plot.y.label ?? '';
  }

  /** The ends of the x axis. One that follows the data is `null`. */
  get xLimits(): [number | null, number | null] {
    return [this.plot.x.from ?? null, this.plot.x.to ?? null];
  }

  get yLimits(): [number | null, number | null] {
    return [this.plot.y.from ?? null, this.plot.y.to ?? null];
  }

  get hasGrid(): boolean {
    return Boolean(this.plot.x.grid || this.plot.y.grid);
  }

  /** The labels that the legend shows: none when there is no legend. */
  get legend(): string[] {
    return this.plot.legend ? this.plot.series.flatMap(({ label }) => label || []) : [];
  }

  /** The names along the x axis. The series have their positions, from 0, as `xs`. */
  get categories(): string[] {
    return this.plot.categories;
  }

  /** In the order they were added. */
  get series(): ShownSeries[] {
    return this.plot.series.map(({ type, ys, ...rest }) => ({ ...rest, kind: type, ys: ys.map((y) => y ?? NaN) }));
  }

  /** The one line. It fails if there is none, or more than one. */
  line(): ShownSeries {
    const [line, ...others] = this.series.filter(({ kind }) => kind === 'line');
    if (line && others.length === 0) return line;
    const actual = line
      ? `it shows ${counted(others.length + 1, 'line')}: ax.clear() removes the old ones`
      : this.series.length > 0
        ? 'it shows no line, only points or bars'
        : 'it is empty: call ax.plot(...) and then figure.draw()';
    return this.window.story.fail('the plot to show one line', actual);
  }

  /** Expects the horizontal and the vertical axis to have these labels. */
  expectLabels(x: TextMatch, y: TextMatch): void {
    for (const [axis, label, wanted] of [
      ['x', this.xLabel, x],
      ['y', this.yLabel, y],
    ] as const) {
      if (matches(label, wanted)) continue;
      const actual = label
        ? `it is labelled ${quote(label)}`
        : 'it has no label: set it after ax.clear() and before figure.draw()';
      this.window.story.fail(`the ${axis} axis to be labelled ${quote(wanted)}`, actual);
    }
  }

  /** @internal */
  private get plot(): Plot {
    return this.node.props.plot ?? EMPTY;
  }
}
