import type { MenuItem, Point } from '../../protocol/props';
import { html, icon } from '../dom';
import { arrowStep, followDrag } from '../dragging';
import { inFullView, plus } from '../placement';
import { MenuPanel } from './menu-panel';

export interface TornMenuOwner {
  choose(index: number): void;
  closed(): void;
}

/** A menu that has been torn off: it stays open, and can be moved about. */
export class TornMenu {
  readonly root: HTMLElement;
  readonly name: string;
  readonly #owner: TornMenuOwner;
  readonly #close = html('button', { type: 'button', class: 'title-button close', 'aria-label': 'Close menu' });
  #panel?: MenuPanel;
  #location: Point = [0, 0];

  constructor(name: string, owner: TornMenuOwner) {
    this.name = name;
    this.#owner = owner;
    this.#close.append(icon('M4.5 4.5l7 7m0-7l-7 7'));
    this.#close.addEventListener('click', () => this.close());
    const bar = html('div', { class: 'torn-bar' }, html('span', {}, name), this.#close);
    this.root = html(
      'div',
      { class: 'torn-menu', role: 'group', 'aria-label': `${name}, torn off`, popover: 'manual' },
      bar,
    );
    bar.addEventListener('pointerdown', (event) => {
      const from = this.#location;
      followDrag(event, bar, (by) => this.moveTo(plus(from, by)));
    });
    bar.addEventListener('keydown', (event) => {
      const step = arrowStep(event);
      if (step) this.moveTo(plus(this.#location, step));
      if (step) event.preventDefault();
    });
  }

  show(items: readonly MenuItem[], parent: number): void {
    const hadFocus = !this.#panel || this.root.contains(document.activeElement);
    const choose = (index: number): void => {
      panel.closeSubmenu();
      this.#owner.choose(index);
    };
    const panel = new MenuPanel({ items, choose, dismiss: () => this.#close.focus() }, parent, this.name);
    panel.root.tabIndex = 0;
    this.#panel?.root.remove();
    this.#panel = panel;
    this.root.prepend(panel.root);
    this.root.togglePopover?.(true);
    if (hadFocus) panel.focus('none');
  }

  moveTo(location: Point): void {
    this.#location = inFullView(location, [this.root.offsetWidth, this.root.offsetHeight], [innerWidth, innerHeight]);
    Object.assign(this.root.style, { left: `${this.#location[0]}px`, top: `${this.#location[1]}px` });
  }

  close(): void {
    if (this.root.contains(document.activeElement)) this.root.closest<HTMLElement>('.window')?.focus();
    this.root.remove();
    this.#owner.closed();
  }
}
