import { brightness } from '../protocol/brightness';
import { COLOR_NAMES } from './color-names';

let table: Map<string, string> | undefined;

function namedColors(): Map<string, string> {
  if (table) return table;
  table = new Map();
  for (const entry of COLOR_NAMES.split(',')) {
    const [name = '', ...variants] = entry.trim().split(' ');
    for (const [index, hex] of variants.entries()) table.set(index ? name + index : name, `#${hex}`);
  }
  return table;
}

function hexByte(level: number): string {
  return Math.min(255, Math.max(0, Math.round(level)))
    .toString(16)
    .padStart(2, '0');
}

/** Tk allows one to four digits for each of red, green and blue. */
function parseHex(digits: string): string | null {
  if (!/^([0-9a-f]{3}){1,4}$/.test(digits)) return null;
  const width = digits.length / 3;
  const channel = (index: number): string =>
    digits
      .slice(index * width, (index + 1) * width)
      .repeat(2)
      .slice(0, 2);
  return width === 2 ? `#${digits}` : `#${channel(0)}${channel(1)}${channel(2)}`;
}

/** Reads a colour as a program may write it, giving lower-case `#rrggbb`, or `null` when it is no colour. */
export function parseColor(text: string): string | null {
  const name = text.toLowerCase().replace(/\s/g, '').replace('grey', 'gray');
  if (name.startsWith('#')) return parseHex(name.slice(1));
  if (name === 'white') return '#ffffff';
  if (name === 'black') return '#000000';
  const percent = /^gray(100|[1-9]?\d)$/.exec(name)?.[1];
  if (percent) return `#${hexByte(Number(percent) * 2.55).repeat(3)}`;
  return namedColors().get(name) ?? null;
}

/** Black or white, whichever is easier to read on `background`, which is `#rrggbb`. */
export function inkOn(background: string): string {
  return brightness(background) > 110 ? '#000000' : '#ffffff';
}

/** Every name that `parseColor` knows but the grey scale, for suggesting what a misspelt one meant. */
export function colorNames(): string[] {
  return [...namedColors().keys()];
}

/**
 * Makes a colour from amounts of red, green and blue, each from 0 to 255. `sg.rgb(255, 128, 0)` is `'#ff8000'`, an
 * orange. Amounts outside the range count as 0 or 255.
 */
export function rgb(red: number, green: number, blue: number): string {
  const levels = [red, green, blue];
  if (!levels.every(Number.isFinite)) throw new TypeError('rgb needs three numbers from 0 to 255: rgb(255, 128, 0).');
  return `#${levels.map(hexByte).join('')}`;
}
