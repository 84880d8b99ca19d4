import type { ChartDataset, LegendItem, PointStyle } from 'chart.js';
import type { Plot, Series } from '../../protocol/drawing';

export type Dataset = ChartDataset<'line' | 'bar', { x: number; y: number }[]>;

/** In line widths. */
const DASHES = { solid: [], dashed: [4, 2.5], dotted: [0.01, 2.2], dashdot: [4, 2.2, 0.01, 2.2] };
const MARKERS: Record<NonNullable<Series['marker']>, PointStyle> = {
  circle: 'circle',
  square: 'rect',
  triangle: 'triangle',
  diamond: 'rectRot',
  plus: 'cross',
  cross: 'crossRot',
  star: 'star',
};

export const hasBars = ({ type }: Series): boolean => type === 'bar' || type === 'histogram';

/** Bars that share named categories stand side by side, where otherwise the last would hide the others. */
export function spreadBars({ series, categories }: Plot): Series[] {
  const bars = categories.length > 0 ? series.filter(hasBars) : [];
  return series.map((one) => {
    if (!bars.includes(one)) return one;
    const width = one.width / bars.length;
    const shift = (bars.indexOf(one) - (bars.length - 1) / 2) * width;
    return { ...one, width, xs: one.xs.map((x) => x + shift) };
  });
}

export function toDataset(series: Series, index: number): Dataset {
  const { xs, ys, label = '', color, width, dash, marker, markerSize = 0 } = series;
  const shared = {
    label,
    data: xs.map((x, at) => ({ x, y: ys[at] ?? NaN })),
    backgroundColor: color,
    borderColor: color,
    // Chart.js paints the highest order first. Lines go over bars, and a later series over an earlier one.
    order: hasBars(series) ? -index : -index - 1e6,
  };
  if (hasBars(series)) return { ...shared, type: 'bar', grouped: false, borderRadius: 2 };
  return {
    ...shared,
    type: 'line',
    showLine: dash !== undefined,
    borderWidth: width,
    borderDash: DASHES[dash ?? 'solid'].map((length) => length * width),
    borderCapStyle: 'round',
    borderJoinStyle: 'round',
    pointStyle: marker ? MARKERS[marker] : 'circle',
    pointRadius: marker ? markerSize / 2 : 0,
    pointHoverRadius: markerSize / 2 + 1,
    pointBorderWidth: marker === 'plus' || marker === 'cross' || marker === 'star' ? 1.5 : 0,
    pointHitRadius: 8,
  };
}

/** The series that have a label, in the order they were added. */
export function legendItems(series: Series[], ink: string): LegendItem[] {
  return series.flatMap((one): LegendItem | [] => {
    const { label, color, marker, dash = 'solid' } = one;
    if (!label) return [];
    const pointStyle = hasBars(one) ? 'rect' : marker ? MARKERS[marker] : 'line';
    const lineDash = pointStyle === 'line' ? DASHES[dash].map((length) => length * 1.5) : [];
    return {
      text: label,
      fontColor: ink,
      fillStyle: color,
      strokeStyle: color,
      lineWidth: 2,
      lineCap: 'round',
      lineDash,
      pointStyle,
    };
  });
}
