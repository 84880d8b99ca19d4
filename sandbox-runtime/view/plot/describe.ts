import type { Plot, Series } from '../../protocol/drawing';

const NAMES = { line: 'Line', scatter: 'Scatter', bar: 'Bars', histogram: 'Histogram' };
/** A longer list is more than anyone could follow by ear. */
const MOST_VALUES = 24;

const spoken = (value: number): string => String(Number(value.toPrecision(4)));

function describeSeries({ type, label, xs, ys }: Series, categories: string[]): string {
  const name = label ? `${NAMES[type]} "${label}"` : NAMES[type];
  const points = xs.flatMap((x, index) => (typeof ys[index] === 'number' ? { x, y: ys[index] } : []));
  const say = ({ x, y }: { x: number; y: number }): string => `${spoken(y)} at ${categories[x] ?? spoken(x)}`;
  const [first] = points;
  if (!first) return `${name} with no values.`;
  const count = `${name} of ${points.length} ${points.length === 1 ? 'value' : 'values'}`;
  if (points.length <= MOST_VALUES) return `${count}: ${points.map(say).join(', ')}.`;
  const lowest = points.reduce((best, point) => (point.y < best.y ? point : best));
  const highest = points.reduce((best, point) => (point.y > best.y ? point : best));
  return `${count}: first ${say(first)}, lowest ${say(lowest)}, highest ${say(highest)}, last ${say(points.at(-1) ?? first)}.`;
}

/** A plot in words, for screen readers. */
export function describePlot({ title, x, y, categories, series }: Plot): string {
  return [
    title ? `Plot: ${title}.` : 'Plot.',
    x.label && `Across: ${x.label}.`,
    y.label && `Up: ${y.label}.`,
    ...series.map((one) => describeSeries(one, categories)),
  ]
    .filter(Boolean)
    .join(' ');
}
