import type { MenuItem } from './props';

/** Stands for the menu itself, where the index of an item is expected. */
export const TOP = -1;

export interface MenuEntry extends MenuItem {
  /** Its place in the flat list, which is what a `menu` action names. */
  index: number;
  opensSubmenu: boolean;
}

/** The items that show when the item at `parent` is opened. */
export function entriesUnder(menu: readonly MenuItem[], parent: number): MenuEntry[] {
  const depth = (menu[parent]?.depth ?? -1) + 1;
  const entries: MenuEntry[] = [];
  for (let index = parent + 1, item; (item = menu[index]) && item.depth >= depth; index++) {
    if (item.depth === depth) entries.push({ ...item, index, opensSubmenu: menu[index + 1]?.depth === depth + 1 });
  }
  return entries;
}
