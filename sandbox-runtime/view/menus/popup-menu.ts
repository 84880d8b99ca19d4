import type { Placement, ReferenceElement } from '@floating-ui/dom';
import { TOP } from '../../protocol/menus';
import type { MenuItem, Props } from '../../protocol/props';
import { float } from '../floating';
import { applyFont } from '../font';
import { readableOn } from '../palette';
import { MenuPanel } from './menu-panel';
import { TornMenu } from './torn-menu';

export interface MenuSource {
  /** The element that has the menu. */
  readonly element: Element;
  items(): readonly MenuItem[];
  look(): Pick<Props, 'tearOff' | 'font' | 'color' | 'background'>;
  choose(index: number): void;
}

export interface Opening {
  /** The item whose submenu opens, or `TOP`. */
  parent: number;
  name: string;
  anchor: ReferenceElement;
  placement?: Placement;
  focus: 'first' | 'last' | 'none';
  /** Where the keyboard goes afterwards. */
  returnTo: Element | null;
  /** A press in here is left to its owner, and does not close the menu. */
  opener?: Element;
  sideways?(step: 1 | -1): void;
  closed?(): void;
}

let closeOpenMenu: (() => void) | undefined;

/** Only one menu is open at a time, in whichever window. */
export const closeMenus = (): void => closeOpenMenu?.();

/** The menus of one element: the one that is open now, and those that have been torn off. */
export class PopupMenu {
  readonly #source: MenuSource;
  readonly #torn = new Map<TornMenu, number>();
  #close?: () => void;

  constructor(source: MenuSource) {
    this.#source = source;
  }

  get isOpen(): boolean {
    return this.#close !== undefined;
  }

  open({ parent, name, anchor, placement = 'bottom-start', focus, returnTo, opener, sideways, closed }: Opening): void {
    closeMenus();
    const source = this.#source;
    const session = new AbortController();
    const close = (): void => {
      session.abort();
      closeOpenMenu = this.#close = undefined;
      if (returnTo instanceof HTMLElement && document.hasFocus()) returnTo.focus({ preventScroll: true });
      panel.closeSubmenu();
      panel.root.remove();
      closed?.();
    };
    const choose = (index: number): void => {
      close();
      source.choose(index);
    };
    const tearOff = (index: number, from: DOMRect): void => {
      close();
      this.#tearOff(index, source.items()[index]?.label ?? name, from);
    };
    const owner = {
      items: source.items(),
      choose,
      dismiss: close,
      sideways,
      ...(source.look().tearOff && { tearOff }),
    };
    const panel = new MenuPanel(owner, parent, name);
    closeOpenMenu = this.#close = close;

    this.#attach(panel.root);
    float(panel.root, anchor, placement, 2);
    panel.focus(focus);
    const closeIfOutside = ({ target }: Event): void => {
      if (!(target instanceof Node) || !(panel.root.contains(target) || opener?.contains(target))) close();
    };
    const { signal } = session;
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeIfOutside, { signal, capture: true });
    addEventListener('blur', close, { signal });
  }

  close(): void {
    this.#close?.();
  }

  /** The items have changed. An open menu would name the wrong ones, and a torn-off one follows the change. */
  refresh(): void {
    this.close();
    const items = this.#source.items();
    for (const [torn, parent] of this.#torn) {
      const index = items.findIndex(
        ({ label, depth }, at) => label === torn.name && items[at + 1]?.depth === depth + 1,
      );
      if (parent === TOP) torn.show(items, TOP);
      else if (index >= 0) torn.show(items, index);
      else torn.close();
    }
  }

  dispose(): void {
    this.close();
    for (const torn of this.#torn.keys()) torn.close();
  }

  #attach(panel: HTMLElement): void {
    const { font, color, background } = this.#source.look();
    applyFont(panel, font);
    if (background) panel.style.setProperty('--input-background', background);
    const text = color ?? (background && readableOn(background));
    if (text) panel.style.setProperty('--input-text', text);
    this.#source.element.closest('.window')?.append(panel);
  }

  #tearOff(parent: number, name: string, from: DOMRect): void {
    for (const [torn, index] of this.#torn) if (index === parent) torn.close();
    const torn = new TornMenu(name, { choose: this.#source.choose, closed: () => this.#torn.delete(torn) });
    this.#torn.set(torn, parent);
    this.#attach(torn.root);
    torn.show(this.#source.items(), parent);
    torn.moveTo([from.left + 12, from.top + 12]);
  }
}
