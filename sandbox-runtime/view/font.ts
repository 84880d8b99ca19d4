import type { Font } from '../protocol/props';

const MONOSPACE = /mono|courier|consol|fixed|menlo|code/i;
const SERIF = /times|georgia|garamond|palatino|cambria|(?<!sans.?)serif/i;

/** The named family, then a look-alike for computers that lack it. */
export function fontFamily(family: string): string {
  const lookAlike = MONOSPACE.test(family)
    ? 'ui-monospace, monospace'
    : SERIF.test(family)
      ? 'serif'
      : 'system-ui, sans-serif';
  return `"${family.replace(/[^\p{L}\p{N} _-]/gu, '')}", ${lookAlike}`;
}

/** What `font` leaves out is inherited. */
export function applyFont({ style }: ElementCSSInlineStyle, font: Font = {}): void {
  style.fontFamily = font.family ? fontFamily(font.family) : '';
  style.fontSize = font.size ? `${font.size}pt` : '';
  style.fontWeight = font.bold === undefined ? '' : font.bold ? 'bold' : 'normal';
  style.fontStyle = font.italic === undefined ? '' : font.italic ? 'italic' : 'normal';
  style.textDecorationLine = `${font.underline ? 'underline' : ''} ${font.overstrike ? 'line-through' : ''}`.trim();
}
