import { entriesUnder, type MenuEntry } from '../../protocol/menus';
import type { MenuItem } from '../../protocol/props';
import { html, icon } from '../dom';
import { float } from '../floating';
import { isHotKey, menuLabel } from './menu-label';
import './menus.css';

/** A submenu opens or closes only once the pointer has settled, so that it may cut across other items on its way. */
const HOVER_MS = 160;

export interface PanelOwner {
  readonly items: readonly MenuItem[];
  choose(index: number): void;
  /** Escape or Tab, with no submenu left to close. */
  dismiss(): void;
  /** Left or Right, with no submenu to close or open. */
  sideways?(step: 1 | -1): void;
  tearOff?(parent: number, from: DOMRect): void;
}

interface Row {
  readonly element: HTMLElement;
  /** The line that tears the menu off has none. */
  readonly entry?: MenuEntry;
}

/** One list of a menu. It opens its own submenus, which lie within its element. */
export class MenuPanel {
  readonly root: HTMLElement;
  readonly #owner: PanelOwner;
  readonly #parent: number;
  readonly #back?: () => void;
  readonly #rows: Row[] = [];
  #submenu?: { row: Row; panel: MenuPanel };
  #hover?: ReturnType<typeof setTimeout>;

  constructor(owner: PanelOwner, parent: number, name: string, back?: () => void) {
    this.#owner = owner;
    this.#parent = parent;
    this.#back = back;
    this.root = html('div', { class: 'menu-panel', role: 'menu', tabindex: '-1', 'aria-label': name });
    if (owner.tearOff)
      this.#addRow({ element: html('div', { class: 'tear-off', 'aria-label': 'Tear off this menu' }) });
    for (const entry of entriesUnder(owner.items, parent)) {
      if (entry.separator) this.root.append(html('hr'));
      else this.#addRow({ element: itemElement(entry), entry });
    }
    this.root.addEventListener('keydown', (event) => this.#press(event));
    this.root.addEventListener('pointerleave', () => clearTimeout(this.#hover));
    this.root.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  focus(where: 'first' | 'last' | 'none'): void {
    const items = this.#rows.filter(({ entry }) => entry);
    const row = where === 'none' ? undefined : items.at(where === 'first' ? 0 : -1);
    (row?.element ?? this.root).focus({ preventScroll: true });
  }

  closeSubmenu(): void {
    clearTimeout(this.#hover);
    if (!this.#submenu) return;
    const { row, panel } = this.#submenu;
    this.#submenu = undefined;
    if (panel.root.contains(document.activeElement)) row.element.focus();
    row.element.setAttribute('aria-expanded', 'false');
    panel.closeSubmenu();
    panel.root.remove();
  }

  #addRow(row: Row): void {
    const { element } = row;
    element.setAttribute('role', 'menuitem');
    element.tabIndex = -1;
    element.addEventListener('click', () => this.#activate(row, 'none'));
    element.addEventListener('pointermove', ({ pointerType }) => {
      if (pointerType === 'touch' || document.activeElement === element) return;
      element.focus({ preventScroll: true });
      clearTimeout(this.#hover);
      this.#hover = setTimeout(() => this.#showSubmenuOf(row), HOVER_MS);
    });
    this.#rows.push(row);
    this.root.append(element);
  }

  /** Closes any other submenu, and opens that of `row` if it has one. */
  #showSubmenuOf(row: Row): MenuPanel | undefined {
    if (this.#submenu?.row === row) return this.#submenu.panel;
    this.closeSubmenu();
    const { entry, element } = row;
    if (!entry?.opensSubmenu || entry.disabled || !element.isConnected) return undefined;
    const panel = new MenuPanel(this.#owner, entry.index, entry.label, () => this.closeSubmenu());
    panel.root.addEventListener('pointerenter', () => clearTimeout(this.#hover));
    this.#submenu = { row, panel };
    element.setAttribute('aria-expanded', 'true');
    element.after(panel.root);
    float(panel.root, element, 'right-start', 2);
    return panel;
  }

  #activate(row: Row, focus: 'first' | 'none'): void {
    const { entry } = row;
    if (!entry) this.#owner.tearOff?.(this.#parent, this.root.getBoundingClientRect());
    else if (entry.opensSubmenu) this.#showSubmenuOf(row)?.focus(focus);
    else if (!entry.disabled) this.#owner.choose(entry.index);
  }

  #press(event: KeyboardEvent): void {
    const rows = this.#rows;
    const index = rows.findIndex(({ element }) => element === event.target);
    const row = rows[index];
    const moveTo = (next: number): void => {
      this.closeSubmenu();
      rows.at(next % rows.length)?.element.focus();
    };
    switch (event.key) {
      case 'ArrowDown':
        if (row) moveTo(index + 1);
        else this.focus('first');
        break;
      case 'ArrowUp':
        moveTo(row ? index - 1 : -1);
        break;
      case 'Home':
      case 'End':
        this.focus(event.key === 'Home' ? 'first' : 'last');
        break;
      case 'ArrowRight':
        if (row?.entry?.opensSubmenu && !row.entry.disabled) this.#activate(row, 'first');
        else this.#owner.sideways?.(1);
        break;
      case 'ArrowLeft':
        if (this.#back) this.#back();
        else this.#owner.sideways?.(-1);
        break;
      case 'Escape':
      case 'Tab':
        if (this.#back && event.key === 'Escape') this.#back();
        else this.#owner.dismiss();
        break;
      case 'Enter':
      case ' ':
        if (row) this.#activate(row, 'first');
        break;
      default:
        if (event.ctrlKey || event.metaKey || !this.#jumpByLetter(event, index)) return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  /** A hot key chooses its item. Any other letter moves to the next item that starts with it. */
  #jumpByLetter(event: KeyboardEvent, from: number): boolean {
    if (event.key.length !== 1) return false;
    const onward = [...this.#rows.slice(from + 1), ...this.#rows.slice(0, from + 1)];
    const hot = onward.filter(({ entry }) => entry && !entry.disabled && isHotKey(entry, event));
    if (hot.length === 0 && event.altKey) return false;
    const next = hot[0] ?? onward.find(({ entry }) => entry?.label.toLowerCase().startsWith(event.key.toLowerCase()));
    next?.element.focus();
    if (next && hot.length === 1) this.#activate(next, 'first');
    return true;
  }
}

function itemElement(entry: MenuEntry): HTMLElement {
  const element = html('div', { class: 'menu-item' }, menuLabel(entry));
  if (entry.disabled) element.setAttribute('aria-disabled', 'true');
  if (entry.opensSubmenu) {
    element.setAttribute('aria-haspopup', 'menu');
    element.setAttribute('aria-expanded', 'false');
    element.append(icon('M6.5 4.5L10 8l-3.5 3.5'));
  }
  return element;
}
