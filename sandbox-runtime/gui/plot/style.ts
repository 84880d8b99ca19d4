import type { Series } from '../../protocol/drawing';
import { parseColor } from '../colors';
import * as read from '../options/readers';
import type { Reader } from '../options/signature';
import type { Choice, Color } from '../options/types';

export interface SeriesOptions {
  /** Its name in the legend. */
  label?: string;
  /** Its colour, or one of the letters `b g r c m y k w`. Without one, each series gets a colour of its own. */
  color?: Color;
  /** From 0, invisible, to 1, solid. */
  alpha?: number;
}

export interface MarkerOptions extends SeriesOptions {
  /** The mark at each point: `'o'` circle, `'.'` dot, `'s'` square, `'^'` triangle, `'D'` diamond, `'+'`, `'x'` or `'*'`. */
  marker?: Choice<'o' | '.' | 's' | '^' | 'D' | '+' | 'x' | '*'>;
  /** How wide each mark is, in pixels. */
  markersize?: number;
}

export interface LineOptions extends MarkerOptions {
  /** `'-'` solid, `'--'` dashed, `':'` dotted, `'-.'` dashes and dots, or `'none'`. */
  linestyle?: Choice<'-' | '--' | ':' | '-.' | 'none'>;
  /** How thick the line is, in pixels. */
  linewidth?: number;
}

export interface BarOptions extends SeriesOptions {
  /** How wide each bar is, in the units of x. */
  width?: number;
}

export interface HistogramOptions extends SeriesOptions {
  /** How many bars to share the values among. Without it, 10. */
  bins?: number;
  /** `[lowest, highest]`: values outside it are left out. Without it, the bars just cover the values. */
  range?: readonly number[];
}

/** Middle tones, which show on the fields of light and of dark themes alike. */
const CYCLE = ['#2f7de1', '#dd6b0d', '#1f9d61', '#dc3f55', '#9262d9', '#0e97a8', '#d1509f', '#9a8410'];
const LETTERS = new Map(
  Object.entries({ b: 'blue', g: 'green', r: 'red', c: '#00bfbf', m: '#bf00bf', y: '#bfbf00', k: 'black', w: 'white' }),
);

export const cycleColor = (index: number): string => CYCLE[index % CYCLE.length] ?? '#000000';

const DASHES = new Map<string, Series['dash'] | 'none'>([
  ['-', 'solid'],
  ['--', 'dashed'],
  [':', 'dotted'],
  ['-.', 'dashdot'],
  ['none', 'none'],
]);

type Marker = [shape: Series['marker'], size: number];
const MARKERS = new Map<string, Marker>([
  ['o', ['circle', 7]],
  ['.', ['circle', 4]],
  ['s', ['square', 9]],
  ['^', ['triangle', 10]],
  ['D', ['diamond', 10]],
  ['+', ['plus', 9]],
  ['x', ['cross', 9]],
  ['*', ['star', 10]],
]);

/** Takes a symbol of `table`, or the word that it stands for. */
const symbol =
  <T>(table: Map<string, T>): Reader<T> =>
  (value, what) => {
    const found = table.get(String(value)) ?? [...table.values()].find((word) => word === value);
    if (found !== undefined) return found;
    throw read.wrongValue(what, `one of ${[...table.keys()].map((name) => `'${name}'`).join(', ')}`, value);
  };

const color: Reader<string> = (value, what) => read.color(LETTERS.get(String(value)) ?? value, what);

const alpha: Reader<number> = (value, what) => {
  const share = read.number(value, what);
  if (share < 0 || share > 1) throw read.wrongValue(what, 'from 0 to 1', value);
  return share;
};

export const SERIES_READERS = { label: read.text, color, alpha };
export const MARKER_READERS = { ...SERIES_READERS, marker: symbol(MARKERS), markersize: read.positive };
export const LINE_READERS = { ...MARKER_READERS, linestyle: symbol(DASHES), linewidth: read.positive };

export interface Format {
  color?: string;
  marker?: Marker;
  linestyle?: Series['dash'] | 'none';
}

/** Reads a colour, or a format such as `'r--o'`: a colour's letter, a line and a marker, in any order. */
export const format: Reader<Format> = (value, what) => {
  const named = typeof value === 'string' && parseColor(value);
  if (named) return { color: named };
  const parsed: Format = {};
  for (const [part] of String(value).matchAll(/--|-\.|./gs)) {
    if (LETTERS.has(part) && !parsed.color) parsed.color = color(part, what);
    else if (DASHES.has(part) && !parsed.linestyle) parsed.linestyle = DASHES.get(part);
    else if (MARKERS.has(part) && !parsed.marker) parsed.marker = MARKERS.get(part);
    else {
      const hint =
        'It has at most one colour (b g r c m y k w), one line (- -- : -.) and one marker (o . s ^ D + x *).';
      throw read.wrongValue(what, "like 'r--' or 'bo'", value, hint);
    }
  }
  // A marker on its own asks for no line between the points.
  return parsed.marker && !parsed.linestyle ? { ...parsed, linestyle: 'none' } : parsed;
};

export function withAlpha(color: string, alpha = 1): string {
  return alpha === 1
    ? color
    : color +
        Math.round(alpha * 255)
          .toString(16)
          .padStart(2, '0');
}
