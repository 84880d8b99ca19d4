import { Multiline } from '../elements/multiline';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Size } from '../options/types';
import { buttonRow, DIALOG_READERS, type DialogOptions } from './dialog';
import { type MessagesThen, splitMessages } from './messages';
import { showOnce, TIMING_READERS, type TimingOptions } from './timing';

export interface ScrolledOptions extends DialogOptions, TimingOptions {
  /** `[width, height]` of the text in characters and lines. Without it, the box suits the text. */
  size?: Size;
  /** Have Yes and No buttons in place of OK. */
  yesNo?: boolean;
  /** Have no buttons. */
  noButtons?: boolean;
  /** Do not let the user resize the popup. */
  noSizegrip?: boolean;
}

const READERS = {
  ...DIALOG_READERS,
  ...TIMING_READERS,
  size: read.extent,
  yesNo: read.flag,
  noButtons: read.flag,
  noSizegrip: read.flag,
} satisfies Readers<ScrolledOptions>;

const parse = signature('popupScrolled', [], READERS);

const between = (least: number, wanted: number, most: number): number => Math.max(least, Math.min(wanted, most));

/**
 * Shows a long text in a box that scrolls, where the user can select and copy it.
 *
 * @example
 * const lines = Array.from({ length: 50 }, (_, n) => `${n} squared is ${n * n}`);
 * await sg.popupScrolled(lines.join('\n'), { title: 'Squares' });
 */
export function popupScrolled(...args: MessagesThen<ScrolledOptions>): Promise<string | null> {
  const [messages, given] = splitMessages(args, READERS);
  const options = parse(given);
  const text = messages.join('\n');
  const lengths = text.split('\n').map((line) => line.length);
  const width = options.size?.[0] ?? between(30, lengths.reduce((a, b) => Math.max(a, b)) + 2, 70);
  const lines = lengths.reduce((sum, length) => sum + Math.ceil((length || 1) / width), 0);
  const size = [width, options.size?.[1] ?? between(3, lines, 14)];
  const box = Multiline(text, { key: '-TEXT-', size, readonly: true, expandX: true, expandY: true });
  const buttons = options.noButtons ? [] : [buttonRow(options.yesNo ? ['Yes', 'No'] : ['OK'], true)];
  box.update({ textColor: options.textColor, backgroundColor: options.textColor && options.backgroundColor });
  return showOnce(text, [[box], ...buttons], options, { resizable: !options.noSizegrip, disableMinimize: true });
}
