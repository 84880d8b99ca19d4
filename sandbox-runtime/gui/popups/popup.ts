import { TIMEOUT_EVENT } from '../events';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import { buttonRow, DIALOG_READERS, type DialogOptions, messageText, openDialog } from './dialog';
import { type MessagesThen, splitMessages } from './messages';

export interface PopupOptions extends DialogOptions {
  /** Your own words for the buttons: `'Got it'`, or `['Save', 'Discard']`. */
  customText?: string | readonly (string | null)[];
  /** Close by itself after `autoCloseDuration`. The answer is then `sg.TIMEOUT_EVENT`. */
  autoClose?: boolean;
  /** How many seconds it stays open with `autoClose`. Without it, 3. */
  autoCloseDuration?: number;
  /** Lines longer than this many characters are wrapped. Without it, 60. */
  lineWidth?: number;
}

const READERS = {
  ...DIALOG_READERS,
  customText: (value) => [value].flat().flatMap((label) => (label === null ? [] : String(label))),
  autoClose: read.flag,
  autoCloseDuration: read.number,
  lineWidth: read.number,
} satisfies Readers<PopupOptions>;

function show<Answer>(
  name: string,
  args: unknown[],
  labels: string[],
  preset: Parsed<typeof READERS> = {},
): Promise<Answer> {
  const [messages, given] = splitMessages(args, READERS);
  const options = { ...preset, ...signature(name, [], READERS)(given) };
  const layout = [
    ...messages.map((message) => [messageText(message, options, options.lineWidth)]),
    buttonRow(options.customText ?? labels, options, true),
  ];
  const timeout = options.autoClose ? (options.autoCloseDuration ?? 3) * 1000 : null;
  const window = openDialog(messages[0] ?? '', layout, options);
  return window.read({ timeout, timeoutKey: TIMEOUT_EVENT, close: true }).then(([event]) => event);
}

/** Shows a message with an OK button. */
export function popup(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popup', args, ['OK']);
}

/** Shows a message with an OK button. */
export function popupOk(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupOk', args, ['OK']);
}

/** Shows a message with a red Error button. */
export function popupError(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupError', args, ['Error'], { buttonColor: 'white on #c62828' });
}

/** Shows a message with a Cancelled button. */
export function popupCancel(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupCancel', args, ['Cancelled']);
}

/** Asks a question: 'Yes', 'No' or null. */
export function popupYesNo(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupYesNo', args, ['Yes', 'No']);
}

/** Asks a question: 'OK', 'Cancel' or null. */
export function popupOkCancel(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupOkCancel', args, ['OK', 'Cancel']);
}
