import { html } from '../dom';

export const longest = (texts: readonly string[]): number =>
  texts.reduce((length, text) => Math.max(length, text.length), 0);

export function optionRow(items: string[], index: number): HTMLElement {
  const attributes = { role: 'option', 'aria-posinset': String(index + 1), 'aria-setsize': String(items.length) };
  return html('div', attributes, items[index] ?? '');
}
