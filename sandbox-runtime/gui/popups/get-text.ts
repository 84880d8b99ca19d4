import { Input } from '../elements/input';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Printable, Size } from '../options/types';
import { buttonRow, DIALOG_READERS, type DialogOptions, messageText, openDialog } from './dialog';

export interface GetTextOptions extends DialogOptions {
  /** The text that the box starts with. */
  defaultText?: Printable;
  /** Show this character in place of each one typed, such as `'*'`. */
  passwordChar?: string;
  /** The width of the box, in characters. */
  size?: Size;
}

const parse = signature('popupGetText', ['message', 'title', 'defaultText'], {
  ...DIALOG_READERS,
  message: read.text,
  defaultText: read.text,
  passwordChar: read.text,
  size: read.extent,
} satisfies Readers<GetTextOptions & { message: string }>);

/** Asks for one line of text. Gives `null` if the user cancels. */
export function popupGetText(message: Printable, options?: GetTextOptions): Promise<string | null>;
export function popupGetText(message: Printable, title: string, options?: GetTextOptions): Promise<string | null>;
export function popupGetText(...args: unknown[]): Promise<string | null> {
  const { message = '', defaultText, passwordChar, size, ...look } = parse(args);
  const box = Input({ key: '-INPUT-', defaultText, passwordChar, size });
  const window = openDialog(message, [[messageText(message, look)], [box], buttonRow(['Ok', 'Cancel'], look)], look);
  return window.read({ close: true }).then(([event]) => (event === 'Ok' ? box.get() : null));
}
