import { entriesUnder, TOP, type MenuEntry } from '../../protocol/menus';
import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { hotKeyOf, isHotKey, menuLabel } from '../menus/menu-label';
import { PopupMenu, type Opening } from '../menus/popup-menu';
import './menu.css';

interface Title {
  readonly entry: MenuEntry;
  readonly button: HTMLElement;
}

export const menuView: ElementFactory = ({ node, send }) => {
  const root = html('div', { role: 'menubar' });
  const choose = (index: number): void => send({ type: 'menu', index });
  const popup = new PopupMenu({
    element: root,
    items: () => node.props.menu ?? [],
    look: () => ({ tearOff: node.props.tearOff, ...node.props.menuLook }),
    choose,
  });
  const lifetime = new AbortController();
  let titles: Title[] = [];
  let opened: Title | undefined;
  /** What had the keyboard before the bar took it. */
  let returnTo: Element | null = null;

  function rememberFocus(): void {
    if (!opened && !root.contains(document.activeElement)) returnTo = document.activeElement;
  }

  function moveTo(title: Title): void {
    for (const { button } of titles) button.tabIndex = button === title.button ? 0 : -1;
    title.button.focus({ preventScroll: true });
  }

  function open(title: Title, focus: Opening['focus']): void {
    const { entry, button } = title;
    popup.close();
    if (entry.disabled || !entry.opensSubmenu) return moveTo(title);
    popup.open({
      parent: entry.index,
      name: entry.label,
      anchor: button,
      focus,
      returnTo: returnTo ?? button,
      opener: root,
      sideways: (step) => open(neighbour(title, step), 'first'),
      closed() {
        opened = undefined;
        button.setAttribute('aria-expanded', 'false');
      },
    });
    opened = title;
    button.setAttribute('aria-expanded', 'true');
  }

  function activate(title: Title, focus: Opening['focus']): void {
    if (title.entry.opensSubmenu) open(title, focus);
    else if (!title.entry.disabled) choose(title.entry.index);
  }

  const neighbour = (title: Title, step: number): Title =>
    titles.at((titles.indexOf(title) + step) % titles.length) ?? title;

  function press(title: Title, event: KeyboardEvent): void {
    const hot = titles.find(({ entry }) => !event.ctrlKey && isHotKey(entry, event));
    if (event.key === 'ArrowRight' || event.key === 'ArrowLeft')
      moveTo(neighbour(title, event.key === 'ArrowRight' ? 1 : -1));
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      open(title, event.key === 'ArrowDown' ? 'first' : 'last');
    else if (event.key === 'Enter' || event.key === ' ') activate(title, 'first');
    else if (event.key === 'Escape' && returnTo instanceof HTMLElement) returnTo.focus();
    else if (hot) activate(hot, 'first');
    else return;
    event.preventDefault();
  }

  function createTitle(entry: MenuEntry, position: number): Title {
    const button = html('div', { role: 'menuitem', tabindex: position === 0 ? '0' : '-1' }, menuLabel(entry));
    const title = { entry, button };
    const hotKey = hotKeyOf(entry);
    setAttribute(button, 'aria-haspopup', entry.opensSubmenu ? 'menu' : undefined);
    setAttribute(button, 'aria-expanded', entry.opensSubmenu ? false : undefined);
    setAttribute(button, 'aria-disabled', entry.disabled || undefined);
    setAttribute(button, 'aria-keyshortcuts', hotKey && `Alt+${hotKey.toUpperCase()}`);
    let openedByHover = false;
    // A click must leave the caret where it is, for the sake of items such as Paste.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener('click', () => {
      rememberFocus();
      if (opened !== title) activate(title, 'none');
      else if (!openedByHover) popup.close();
      openedByHover = false;
    });
    button.addEventListener('pointerenter', ({ pointerType }) => {
      openedByHover = pointerType !== 'touch' && opened !== undefined && opened !== title && !entry.disabled;
      if (openedByHover) open(title, 'none');
    });
    button.addEventListener('keydown', (event) => press(title, event));
    return title;
  }

  function answerShortcut(event: KeyboardEvent): void {
    const inOwnWindow = event.target instanceof Node && root.closest('.window')?.contains(event.target);
    if (!inOwnWindow || event.defaultPrevented || event.ctrlKey || event.shiftKey || node.props.hidden) return;
    const title = event.key === 'F10' ? titles[0] : titles.find(({ entry }) => event.altKey && isHotKey(entry, event));
    if (!title) return;
    event.preventDefault();
    rememberFocus();
    if (event.key === 'F10') moveTo(title);
    else activate(title, 'first');
  }
  document.addEventListener('keydown', answerShortcut, { signal: lifetime.signal });

  return {
    root,
    update({ menu = [], hidden }, changed) {
      if (hidden) popup.close();
      if (!changed.has('menu')) return;
      popup.refresh();
      const focused = titles.findIndex(({ button }) => button === document.activeElement);
      titles = entriesUnder(menu, TOP)
        .filter(({ separator }) => !separator)
        .map(createTitle);
      root.replaceChildren(...titles.map(({ button }) => button));
      if (titles[focused]) moveTo(titles[focused]);
    },
    dispose() {
      lifetime.abort();
      popup.dispose();
    },
  };
};
