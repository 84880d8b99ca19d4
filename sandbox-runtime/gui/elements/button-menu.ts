import type { Action } from '../../protocol/actions';
import { Element, NEXT_NUMBER } from '../element';
import { pictureData, pictureFile, pictureOf } from '../images/options';
import type { Key } from '../keys';
import { chosenEvent, type MenuDefinition, type ParsedMenu, popupMenu } from '../menus/definition';
import {
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  type StyleOptions,
  UPDATE_READERS,
  type UpdateOptions,
} from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, ColorPair, FontSpec, Printable } from '../options/types';

export interface ButtonMenuOptions<K extends Key = Key>
  extends ElementOptions<K>, Pick<StyleOptions, 'size' | 's' | 'font'> {
  /** The words on the button. */
  buttonText?: Printable;
  /** A title that is never shown, then the items: `['', ['Cut', 'Copy']]`. */
  menuDef?: MenuDefinition;
  /** The colours of the words and of the button: `['white', 'green']` or `'white on green'`. */
  buttonColor?: ColorPair;
  /** A picture on the button, in base64. */
  imageData?: string;
  /** A picture on the button, from one of the program's files. */
  imageFilename?: string;
  /** Shrinks the picture: 2 makes it half as wide and half as high. */
  imageSubsample?: number;
  /** The colour of the items. */
  textColor?: Color;
  /** The colour behind the items. */
  backgroundColor?: Color;
  /** The font of the items. */
  itemFont?: FontSpec;
  /** `true` lets the user tear the menu off, to keep it open. */
  tearoff?: boolean;
  /** `true` greys the button out, and it cannot be pressed. */
  disabled?: boolean;
  /** The width of the border, in pixels. */
  borderWidth?: number;
}

export interface ButtonMenuUpdate
  extends UpdateOptions, Pick<ButtonMenuOptions, 'buttonText' | 'buttonColor' | 'disabled'> {
  /** The new menu, written as `menuDef` is. */
  menuDefinition?: MenuDefinition;
}

const parse = signature('ButtonMenu', ['buttonText', 'menuDef'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  buttonText: read.text,
  menuDef: popupMenu,
  buttonColor: read.colorPair,
  imageData: pictureData,
  imageFilename: pictureFile,
  imageSubsample: read.positive,
  itemFont: font,
  tearoff: read.flag,
  disabled: read.flag,
  borderWidth: read.number,
} satisfies Readers<ButtonMenuOptions>);

const parseUpdate = signature('ButtonMenu.update', ['menuDefinition'], {
  ...UPDATE_READERS,
  menuDefinition: popupMenu,
  buttonText: read.text,
  buttonColor: read.colorPair,
  disabled: read.flag,
} satisfies Readers<ButtonMenuUpdate>);

export class ButtonMenuElement<K extends Key = Key> extends Element<K, string | null> {
  /** @internal */
  private menu: ParsedMenu;
  /** @internal */
  private chosen: string | null = null;

  /** @internal */
  constructor(args: unknown[]) {
    const { menuDef = { items: [], events: [] }, textColor, backgroundColor, ...options } = parse(args);
    super('ButtonMenu', 'buttonMenu', options, {
      text: options.buttonText ?? '',
      image:
        pictureOf({ data: options.imageData, filename: options.imageFilename, subsample: options.imageSubsample }) ??
        undefined,
      menu: menuDef.items,
      menuLook: { color: textColor, background: backgroundColor, font: options.itemFont },
      tearOff: options.tearoff,
      borderWidth: options.borderWidth,
      ...options.buttonColor,
    });
    this.menu = menuDef;
  }

  /** Changes the menu or the button. What you leave out stays as it is. */
  update(menuDefinition: MenuDefinition, options?: ButtonMenuUpdate): void;
  update(options: ButtonMenuUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.menu = options.menuDefinition ?? this.menu;
    this.node.set({ menu: options.menuDefinition?.items, text: options.buttonText, ...options.buttonColor });
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  override report(): string | null {
    return this.chosen;
  }

  /** @internal */
  override handle(action: Action): void {
    const item = action.type === 'menu' ? chosenEvent(this.menu, action.index) : undefined;
    if (item === undefined) return;
    this.chosen = item;
    // Carried with the event, so that two choices made before a read are both reported.
    this.owner?.post({ event: this.key, values: [[this.key, item]] });
  }
}

/**
 * A button that opens a menu. Choosing an item gives the button's key as the event, and the item in `values`.
 *
 * @example
 * const window = sg.Window('ButtonMenu', [
 *   [sg.ButtonMenu('Export', ['', ['PDF', 'Picture', ['PNG', 'SVG']]], { key: '-EXPORT-' })],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-EXPORT-']);
 */
export function ButtonMenu<const K extends Key = never>(
  buttonText: Printable,
  menuDef: MenuDefinition,
  options?: ButtonMenuOptions<K>,
): ButtonMenuElement<NoInfer<K>>;
export function ButtonMenu<const K extends Key = never>(
  buttonText: Printable,
  options: ButtonMenuOptions<K>,
): ButtonMenuElement<NoInfer<K>>;
export function ButtonMenu(...args: unknown[]): ButtonMenuElement {
  return new ButtonMenuElement(args);
}

export { ButtonMenu as BM, ButtonMenu as BMenu };
