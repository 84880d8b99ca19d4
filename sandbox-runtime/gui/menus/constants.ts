import type { MenuDefinition } from './definition';

/** In a menu item, what follows this is part of the event but is not shown: `'Copy::text'`. */
export const MENU_KEY_SEPARATOR = '::';
/** A menu item that starts with this is greyed out: `'!Save'`. */
export const MENU_DISABLED_CHARACTER = '!';
/** In a menu item, the letter after this is its hot key: `'E&xit'`. */
export const MENU_SHORTCUT_CHARACTER = '&';
/** As a menu item, this draws a line. */
export const MENU_SEPARATOR_LINE = '---';

/** A right-click menu with only Exit. */
export const MENU_RIGHT_CLICK_EXIT: MenuDefinition = ['', ['Exit']];
/** A right-click menu with Edit Me and Exit. Your event loop decides what they do. */
export const MENU_RIGHT_CLICK_EDITME_EXIT: MenuDefinition = ['', ['Edit Me', 'Exit']];
/** A right-click menu with Edit Me, Version and Exit. Your event loop decides what they do. */
export const MENU_RIGHT_CLICK_EDITME_VER_EXIT: MenuDefinition = ['', ['Edit Me', 'Version', 'Exit']];
/** As an element's right-click menu, this keeps the window's own from opening there. */
export const MENU_RIGHT_CLICK_DISABLED: MenuDefinition = ['', []];
