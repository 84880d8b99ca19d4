import { Element } from '../element';
import { pictureSource } from '../images/options';
import type { Key } from '../keys';
import type { ElementOptions, StyleOptions } from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { customTitlebar } from '../window/window-props';
import type { WindowState } from '../window/state';

export interface TitlebarOptions<K extends Key = Key>
  extends Pick<ElementOptions<K>, 'key' | 'k'>, Pick<StyleOptions, 'font' | 'textColor' | 'backgroundColor'> {
  /** The words in the bar. Without them, it shows the window's title. */
  title?: Printable;
  /** A small picture before the title: in base64, or the name of its file. */
  icon?: string;
}

const parse = signature('Titlebar', ['title', 'icon', 'textColor', 'backgroundColor', 'font'], {
  key: read.key,
  title: read.text,
  icon: pictureSource,
  textColor: read.color,
  backgroundColor: read.color,
  font,
} satisfies Readers<TitlebarOptions>);

/** It takes no room in its row: it dresses the title bar that the window has anyway. */
export class TitlebarElement<K extends Key = Key> extends Element<K> {
  /** @internal */
  private readonly options: ReturnType<typeof parse>;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('Titlebar', 'spacer', { key: options.key, visible: false });
    this.options = options;
  }

  /** @internal */
  override attached({ node }: WindowState): void {
    const { title, icon, textColor, backgroundColor, font } = this.options;
    node.set({
      text: title || undefined,
      icon: icon?.url,
      titlebar: customTitlebar(node.props.palette, { color: textColor, background: backgroundColor, font }),
      noTitlebar: null,
    });
  }
}

/**
 * Gives the window a title bar in colours of your own. Put it in the first row.
 *
 * @example
 * await sg.Window('', [
 *   [sg.Titlebar('Night shift', { textColor: 'gold', backgroundColor: 'black' })],
 *   [sg.Text('A window with a title bar of its own')],
 * ]).read({ close: true });
 */
export function Titlebar<const K extends Key = never>(
  title?: Printable,
  options?: TitlebarOptions<K>,
): TitlebarElement<NoInfer<K>>;
export function Titlebar<const K extends Key = never>(
  title: Printable,
  icon: string | null,
  options?: TitlebarOptions<K>,
): TitlebarElement<NoInfer<K>>;
export function Titlebar<const K extends Key = never>(options: TitlebarOptions<K>): TitlebarElement<NoInfer<K>>;
export function Titlebar(...args: unknown[]): TitlebarElement {
  return new TitlebarElement(args);
}
