/** The entry of the asset `chart.js`. Import only types from it, or Chart.js ends up in every frame. */
import {
  BarController,
  BarElement,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Title,
  Tooltip,
  type ChartOptions,
  type ScaleOptions,
} from 'chart.js';
import { color } from 'chart.js/helpers';
import type { Axis, Plot, Series } from '../../protocol/drawing';
import { type Dataset, hasBars, legendItems, spreadBars, toDataset } from './datasets';
import { roundValues } from './ticks';

Chart.register(
  BarController,
  BarElement,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Title,
  Tooltip,
);

const GLIDE_MS = 250;
const MOST_GLIDING_POINTS = 500;
/** The least room for each number along the x axis, in pixels. */
const TICK_SPACING = 44;

/** Dark or light, whichever can be read on the background of the canvas. */
function inkFor(canvas: HTMLCanvasElement): string {
  const { r, g, b } = color(getComputedStyle(canvas.closest('.drawing') ?? canvas).backgroundColor).rgb;
  return 0.299 * r + 0.587 * g + 0.114 * b > 128 ? '#263040' : '#e8ecf2';
}

function scaleOptions({ label, from, to, grid = false }: Axis, ink: string): ScaleOptions<'linear'> {
  const reverse = from !== undefined && to !== undefined && from > to;
  return {
    type: 'linear',
    min: reverse ? to : from,
    max: reverse ? from : to,
    reverse,
    offset: false,
    title: { display: Boolean(label), text: label, color: ink, padding: 2 },
    ticks: { color: ink, maxRotation: 0, includeBounds: false, autoSkipPadding: 10, font: { size: 11 } },
    grid: { drawOnChartArea: grid, offset: false, color: `${ink}22`, tickColor: `${ink}66`, tickLength: 5 },
    border: { color: `${ink}66` },
  };
}

/** The x axis ends where the data do, so that it does not jump from tick to tick as an animated plot scrolls. */
function xScaleOptions(plot: Plot, series: Series[], ink: string): ScaleOptions<'linear'> {
  const options = scaleOptions(plot.x, ink);
  let [least, most] = [Infinity, -Infinity];
  for (const one of series.filter(hasBars)) {
    for (const x of one.xs) [least, most] = [Math.min(least, x - one.width * 0.7), Math.max(most, x + one.width * 0.7)];
  }
  if (least < most) Object.assign(options, { suggestedMin: least, suggestedMax: most });
  options.bounds = series.some((one) => one.type === 'scatter') ? 'ticks' : 'data';
  const { categories } = plot;
  options.afterBuildTicks = (axis) => {
    const values =
      categories.length > 0 ? [...categories.keys()] : roundValues(axis.min, axis.max, axis.width / TICK_SPACING);
    const within = values.filter((value) => value >= axis.min && value <= axis.max);
    axis.ticks = (axis.options.reverse ? within.reverse() : within).map((value) => ({ value }));
  };
  if (categories.length > 0) {
    options.ticks = {
      ...options.ticks,
      maxRotation: 60,
      autoSkipPadding: 2,
      callback: (value) => categories[Number(value)],
    };
  }
  return options;
}

function chartOptions(plot: Plot, series: Series[], ink: string): ChartOptions<'line' | 'bar'> {
  return {
    maintainAspectRatio: false,
    animation: { duration: GLIDE_MS },
    layout: { padding: { top: plot.title ? 4 : 14, right: 16, bottom: 6, left: 8 } },
    scales: {
      x: xScaleOptions(plot, series, ink),
      y: { ...scaleOptions(plot.y, ink), beginAtZero: series.some(hasBars) },
    },
    plugins: {
      title: {
        display: Boolean(plot.title),
        text: plot.title,
        color: ink,
        font: { size: 14, weight: 600 },
        padding: 6,
      },
      legend: {
        display: plot.legend !== undefined,
        position: plot.legend,
        labels: { usePointStyle: true, boxHeight: 7, generateLabels: () => legendItems(series, ink) },
        // By default a click hides a series, and then the screen would not show what the program drew.
        onClick: () => undefined,
      },
      tooltip: { callbacks: { title: ([item]) => plot.categories[Math.round(item?.parsed.x ?? -1)] ?? item?.label } },
    },
  };
}

export class PlotChart {
  private readonly chart: Chart<'line' | 'bar', Dataset['data']>;
  private series: Series[] = [];
  private shownAt: number | undefined;

  constructor(canvas: HTMLCanvasElement) {
    Chart.defaults.font.family = getComputedStyle(canvas).fontFamily;
    this.chart = new Chart(canvas, {
      type: 'line',
      data: { datasets: [] },
      options: { maintainAspectRatio: false },
      plugins: [{ id: 'bar-widths', afterLayout: (chart) => this.sizeBars(chart) }],
    });
  }

  show(plot: Plot): void {
    const glides = this.shouldGlide(plot);
    const { data, canvas } = this.chart;
    this.series = spreadBars(plot);
    this.shownAt = performance.now();
    // Chart.js knows a dataset by its identity, and builds every point afresh for one that it has not seen.
    data.datasets = this.series.map(toDataset).map((dataset, index) => {
      const shown = data.datasets[index];
      return shown && shown.type === dataset.type ? Object.assign(shown, dataset) : dataset;
    });
    this.chart.options = chartOptions(plot, this.series, inkFor(canvas));
    if (!glides) this.chart.stop();
    this.chart.update(glides ? undefined : 'none');
  }

  destroy(): void {
    this.chart.destroy();
  }

  /** An occasional change glides into place. Frames of the program's own animation would only lag if they did. */
  private shouldGlide({ series }: Plot): boolean {
    return (
      this.shownAt !== undefined &&
      performance.now() - this.shownAt > GLIDE_MS * 1.5 &&
      series.length === this.series.length &&
      series.every(
        ({ xs }, index) => xs.length <= MOST_GLIDING_POINTS && xs.length === this.series[index]?.xs.length,
      ) &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches
    );
  }

  /** A bar's width is in the units of the x axis, and Chart.js wants pixels. */
  private sizeBars({ scales: { x }, data }: Pick<Chart, 'scales'> & { data: { datasets: object[] } }): void {
    for (const [index, one] of this.series.entries()) {
      if (!x || !hasBars(one)) continue;
      const width = Math.abs(x.getPixelForValue(x.min + one.width) - x.getPixelForValue(x.min));
      Object.assign(data.datasets[index] ?? {}, { barThickness: Math.max(1, width - 1) });
    }
  }
}
