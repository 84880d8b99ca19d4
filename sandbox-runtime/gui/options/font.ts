import type { Font } from '../../protocol/props';
import { wrongValue } from './readers';
import type { Reader } from './signature';

const STYLES = ['bold', 'italic', 'underline', 'overstrike'] as const;
const PLAIN_STYLES = ['normal', 'roman'];
const ANY_FAMILY = /^(any|default|_|)$/i;
const POINTS_PER_PIXEL = 0.75;

/** Reads `'Courier New 12 bold'`, `['Courier New', 12, 'bold']` or a size alone. A negative size is in pixels. */
export const font: Reader<Font> = (value, what) => {
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  if (!parts.every((part) => typeof part === 'string' || Number.isFinite(part) || part === null)) {
    throw wrongValue(what, "like 'Helvetica 14 bold' or ['Helvetica', 14]", value);
  }
  const parsed: Font = {};
  const familyWords: string[] = [];
  for (const word of parts.join(' ').split(/[\s{}]+/)) {
    const style = STYLES.find((name) => name === word.toLowerCase());
    if (style) parsed[style] = true;
    else if (/^-?\d+(\.\d+)?$/.test(word))
      parsed.size = Number(word) < 0 ? -Number(word) * POINTS_PER_PIXEL : Number(word);
    else if (!PLAIN_STYLES.includes(word.toLowerCase())) familyWords.push(word);
  }
  const family = familyWords.join(' ').trim();
  return ANY_FAMILY.test(family) ? parsed : { ...parsed, family };
};
