import type { MenuItem } from '../../protocol/props';
import { html } from '../dom';

/** The label, with its hot key underlined. */
export function menuLabel({ label, hotKey }: MenuItem): HTMLElement {
  const parts =
    hotKey === undefined
      ? [label]
      : [label.slice(0, hotKey), html('u', {}, label.charAt(hotKey)), label.slice(hotKey + 1)];
  return html('span', { class: 'menu-label' }, ...parts);
}

export const hotKeyOf = ({ label, hotKey }: MenuItem): string | undefined =>
  hotKey === undefined ? undefined : label.charAt(hotKey).toLowerCase();

/** On a Mac, Alt turns a letter into a symbol, so the key's place on the keyboard counts as well. */
export function isHotKey(item: MenuItem, { key, code }: KeyboardEvent): boolean {
  const letter = hotKeyOf(item);
  if (!letter) return false;
  return key.toLowerCase() === letter || (!/^\w$/.test(key) && code === `Key${letter.toUpperCase()}`);
}
