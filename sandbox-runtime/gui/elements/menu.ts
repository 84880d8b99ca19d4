import type { Action } from '../../protocol/actions';
import { Element, NEXT_NUMBER } from '../element';
import type { Key } from '../keys';
import { chosenEvent, menuBar, type MenuDefinition, type ParsedMenu } from '../menus/definition';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { Color, FontSpec } from '../options/types';

export interface MenuOptions<K extends Key = Key> extends Pick<
  ElementOptions<K>,
  'key' | 'k' | 'visible' | 'pad' | 'p' | 'metadata'
> {
  /** The menus, each a title and its items. */
  menuDefinition?: MenuDefinition;
  /** `true` puts a dashed line at the top of each menu. Choosing it keeps the menu open in a panel of its own. */
  tearoff?: boolean;
  /** The typeface, size and style of the titles and items. */
  font?: FontSpec;
  /** The colour of the items. */
  textColor?: Color;
  /** The colour behind the items. */
  backgroundColor?: Color;
  /** The colour of the titles in the bar. */
  barTextColor?: Color;
  /** The colour of the bar. */
  barBackgroundColor?: Color;
  /** The font of the titles, where it is to differ from that of the items. */
  barFont?: FontSpec;
}

export interface MenuUpdate extends UpdateOptions, Pick<MenuOptions, 'menuDefinition'> {}

const READERS = {
  key: ELEMENT_READERS.key,
  visible: ELEMENT_READERS.visible,
  pad: ELEMENT_READERS.pad,
  metadata: ELEMENT_READERS.metadata,
  menuDefinition: menuBar,
  tearoff: read.flag,
  font,
  textColor: read.color,
  backgroundColor: read.color,
  barTextColor: read.color,
  barBackgroundColor: read.color,
  barFont: font,
} satisfies Readers<MenuOptions>;

const parseUpdate = signature('Menu.update', ['menuDefinition'], {
  ...UPDATE_READERS,
  menuDefinition: menuBar,
} satisfies Readers<MenuUpdate>);

export class MenuElement<K extends Key = Key> extends Element<K, string | null> {
  /** @internal */
  private menu: ParsedMenu;

  /** @internal */
  constructor(typeName: 'Menu' | 'MenubarCustom', args: unknown[]) {
    const parsed: Parsed<typeof READERS> = signature(typeName, ['menuDefinition'], READERS)(args);
    const { menuDefinition = { items: [], events: [] }, textColor, backgroundColor, font, ...options } = parsed;
    super(typeName, 'menu', options, {
      menu: menuDefinition.items,
      tearOff: options.tearoff,
      menuLook: { color: textColor, background: backgroundColor, font },
      color: options.barTextColor,
      background: options.barBackgroundColor,
      font: options.barFont ?? font,
    });
    this.menu = menuDefinition;
  }

  /** Replaces the menus. This is also how an item is greyed out or brought back: give it with or without its `!`. */
  update(menuDefinition: MenuDefinition, options?: MenuUpdate): void;
  update(options: MenuUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.menu = options.menuDefinition ?? this.menu;
    this.node.set({ menu: options.menuDefinition?.items });
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER | null {
    return this.typeName === 'Menu' ? NEXT_NUMBER : null;
  }

  /** @internal */
  override report(): null {
    return null;
  }

  /** @internal */
  override handle(action: Action): void {
    const event = action.type === 'menu' ? chosenEvent(this.menu, action.index) : undefined;
    if (event !== undefined) this.owner?.post({ event, values: this.key === null ? [] : [[this.key, event]] });
  }
}

/**
 * A menu bar, along the top of the window. Choosing an item makes `read` return, with the item's label as the event.
 *
 * In a label, `&` marks the hot key, `!` in front greys the item out, and `::name` at the end is hidden from the user
 * but stays in the event. `'---'` draws a line, and an array after a label is its submenu.
 *
 * @example
 * const window = sg.Window('Menu', [
 *   [sg.Menu([['&File', ['&Open', '!&Save', '---', 'E&xit']], ['&Help', ['&About']]])],
 *   [sg.Text('Choose from the menus, or press Alt+F.')],
 * ]);
 * const [event] = await window.read({ close: true });
 * console.log(event);
 */
export function Menu<const K extends Key = never>(
  menuDefinition: MenuDefinition,
  options?: MenuOptions<K>,
): MenuElement<NoInfer<K>>;
export function Menu<const K extends Key = never>(options: MenuOptions<K>): MenuElement<NoInfer<K>>;
export function Menu(...args: unknown[]): MenuElement {
  return new MenuElement('Menu', args);
}

/**
 * A menu bar like `Menu`, except that without a key it has no entry in `values`. PySimpleGUI needs it for a bar in the
 * theme's colours, which here every menu bar has.
 *
 * @example
 * const bar = sg.MenubarCustom([['&File', ['E&xit']]], { barBackgroundColor: 'navy', barTextColor: 'white' });
 * await sg.Window('MenubarCustom', [[bar], [sg.Text('A bar in colours of its own')]]).read({ close: true });
 */
export function MenubarCustom<const K extends Key = never>(
  menuDefinition: MenuDefinition,
  options?: MenuOptions<K>,
): MenuElement<NoInfer<K>>;
export function MenubarCustom(...args: unknown[]): MenuElement {
  return new MenuElement('MenubarCustom', args);
}

export { Menu as MenuBar, Menu as Menubar };
