import type { MenuItem } from '../../protocol/props';
import { GuiError } from '../kernel/errors';
import { wrongValue } from '../options/readers';
import type { Reader } from '../options/signature';
import { MENU_DISABLED_CHARACTER, MENU_KEY_SEPARATOR, MENU_SEPARATOR_LINE } from './constants';

/** Labels, where an array that follows a label is its submenu: `['Open', 'Recent', ['a.txt', 'b.txt'], 'Exit']`. */
export type MenuDefinition = readonly (string | number | MenuDefinition)[];

/** @internal A menu as it is shown, and the event of each item. */
export interface ParsedMenu {
  items: MenuItem[];
  events: string[];
}

/** Also what ends the reading of an array that contains itself. */
const MAX_ENTRIES = 10_000;

const isLabel = (entry: unknown): entry is string | number => typeof entry === 'string' || typeof entry === 'number';

/** An `&` marks the hot key, unless it is escaped or stands alone as in "Save & Exit". */
function readLabel(written: string, depth: number): [item: MenuItem, event: string] {
  if (written === MENU_SEPARATOR_LINE) return [{ label: '', depth, separator: true }, written];
  const disabled = written.startsWith(MENU_DISABLED_CHARACTER);
  const [shown = '', ...keyParts] = written.slice(disabled ? 1 : 0).split(MENU_KEY_SEPARATOR);
  const unescape = (text: string): string => text.replaceAll('\\&', '&');
  const mark = shown.search(/(?<!\\)&\S/);
  const before = unescape(mark < 0 ? shown : shown.slice(0, mark));
  const label = mark < 0 ? before : before + unescape(shown.slice(mark + 1));
  const item = { label, depth, ...(mark >= 0 && { hotKey: before.length }), ...(disabled && { disabled }) };
  return [item, [label, ...keyParts].join(MENU_KEY_SEPARATOR)];
}

/** Keeps a stack of its own, so that menus can nest to any depth. */
function flatten(definition: readonly unknown[], what: string): ParsedMenu {
  const menu: ParsedMenu = { items: [], events: [] };
  const open = [{ entries: definition, next: 0, depth: 0 }];
  let count = 0;
  for (let list = open.at(-1); list; list = open.at(-1)) {
    if (list.next >= list.entries.length) {
      open.pop();
      continue;
    }
    if (++count > MAX_ENTRIES) throw new GuiError(`${what} has more than ${MAX_ENTRIES} items.`);
    const previous = list.entries[list.next - 1];
    const entry = list.entries[list.next++];
    if (isLabel(entry)) {
      const [item, event] = readLabel(String(entry), list.depth);
      menu.items.push(item);
      menu.events.push(event);
    } else if (Array.isArray(entry)) {
      // An array with no label before it only groups its items.
      const isSubmenu = isLabel(previous) && previous !== MENU_SEPARATOR_LINE;
      open.push({ entries: entry, next: 0, depth: list.depth + (isSubmenu ? 1 : 0) });
    } else {
      const hint = entry === undefined ? 'Is a comma missing between two arrays?' : undefined;
      throw wrongValue(`Each item of ${what.replace(/^The/, 'the')}`, 'text, or an array for a submenu', entry, hint);
    }
  }
  return menu;
}

/** @internal */
export const menuBar: Reader<ParsedMenu> = (value, what) => {
  const isTitled = (menu: unknown): menu is unknown[] => Array.isArray(menu) && isLabel(menu[0]);
  if (!Array.isArray(value) || !Array.from(value).every(isTitled)) {
    const hint = "Write [['File', ['Open', 'Exit']], ['Help', ['About']]], with a comma between the menus.";
    throw wrongValue(what, 'an array of menus, each a title and its items', value, hint);
  }
  return flatten(
    value.flatMap(([title, ...items]) => [title, items]),
    what,
  );
};

/** @internal As in PySimpleGUI, the first entry is a title that is never shown. */
export const popupMenu: Reader<ParsedMenu> = (value, what) => {
  if (Array.isArray(value) && value.length === 2 && Array.isArray(value[1])) return flatten(value[1], what);
  const hint = "Write ['', ['Cut', 'Copy']]. The first entry is never shown.";
  throw wrongValue(what, 'a title and then an array of items', value, hint);
};

/** @internal The event of the item at `index`, if a person could have chosen it. */
export function chosenEvent({ items, events }: ParsedMenu, index: number): string | undefined {
  const item = items[index];
  const opensSubmenu = item && (items[index + 1]?.depth ?? 0) > item.depth;
  return !item || item.disabled || item.separator || opensSubmenu ? undefined : events[index];
}
