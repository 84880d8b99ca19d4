import { TOP } from '../../protocol/menus';
import type { Point } from '../../protocol/props';
import type { InputSource } from '../keyboard';
import { type Drawn, windowOf } from '../view-tree';
import { PopupMenu } from './popup-menu';

const LONG_PRESS_MS = 600;
const LONG_PRESS_SLACK = 10;

/** Opens the nearest `contextMenu` on a right click, a long touch, Shift+F10 or the Menu key. */
export class RightClickMenus {
  readonly #source: InputSource;
  readonly #menus = new Map<Drawn, PopupMenu>();

  constructor(source: InputSource) {
    this.#source = source;
    const { area } = source;
    area.addEventListener('contextmenu', (event) => this.#open(event, [event.clientX, event.clientY]));
    area.addEventListener('keydown', (event) => {
      if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) this.#open(event);
    });
    area.addEventListener('pointerdown', (event) => event.pointerType === 'touch' && this.#awaitLongPress(event));
  }

  changed(drawn: Drawn): void {
    this.#menus.get(drawn)?.refresh();
  }

  erased(drawn: Drawn): void {
    this.#menus.get(drawn)?.dispose();
    this.#menus.delete(drawn);
  }

  /** Not every browser turns a long touch into a right click. */
  #awaitLongPress(press: PointerEvent): void {
    const wait = new AbortController();
    const timer = setTimeout(() => {
      // Lifting the finger must not count as a tap, which would close the menu again.
      if (this.#open(press, [press.clientX, press.clientY]))
        addEventListener('touchend', (lift) => lift.preventDefault(), { once: true });
    }, LONG_PRESS_MS);
    const giveUp = (event: MouseEvent): void => {
      const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
      if (event.type === 'pointermove' && distance < LONG_PRESS_SLACK) return;
      clearTimeout(timer);
      wait.abort();
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel', 'contextmenu'] as const)
      addEventListener(type, giveUp, { signal: wait.signal, capture: true });
  }

  #open(event: Event, at?: Point): boolean {
    const chain = this.#source.chainAt(event.target);
    const owner = chain.find(({ node }) => node.props.contextMenu);
    const [target] = chain;
    if (!target || !owner?.node.props.contextMenu?.length) return false;
    event.preventDefault();
    this.#menuOf(owner).open({
      parent: TOP,
      name: 'Menu',
      anchor: at ? { getBoundingClientRect: () => new DOMRect(...at) } : target.view.root,
      focus: at ? 'none' : 'first',
      returnTo: document.activeElement,
    });
    return true;
  }

  #menuOf(owner: Drawn): PopupMenu {
    const { node, view } = owner;
    const menu =
      this.#menus.get(owner) ??
      new PopupMenu({
        element: view.root,
        items: () => node.props.contextMenu ?? [],
        look: () => {
          const { tearOff, menuLook } = windowOf(owner).node.props;
          return { tearOff, ...menuLook };
        },
        choose: (index) => this.#source.send({ id: node.id, type: 'menu', index, context: true }),
      });
    this.#menus.set(owner, menu);
    return menu;
  }
}
