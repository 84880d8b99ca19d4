import { currentFrames, programFrames } from '../kernel/errors';
import { warn } from '../kernel/problems';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import { buttonRow, DIALOG_READERS, type DialogOptions, messageText } from './dialog';
import { type MessagesThen, splitMessages } from './messages';
import { showOnce, TIMING_READERS, type TimingOptions } from './timing';

export interface PopupOptions extends DialogOptions, TimingOptions {
  /** Your own words for the buttons: `'Got it'`, or `['Save', 'Discard']`. The answer is the one pressed. */
  customText?: string | readonly (string | null)[];
  /** Which buttons it has: `sg.POPUP_BUTTONS_YES_NO`, for example. */
  buttonType?: number;
  /** Any key closes the popup. The answer is then the name of that key. */
  anyKeyCloses?: boolean;
  /** Lines longer than this many characters are wrapped. Without it, 50. */
  lineWidth?: number;
}

/** The `buttonType` of a popup with an OK button. */
export const POPUP_BUTTONS_OK = 0;
/** The `buttonType` of a popup with Yes and No buttons. */
export const POPUP_BUTTONS_YES_NO = 1;
/** The `buttonType` of a popup with a Cancelled button. */
export const POPUP_BUTTONS_CANCELLED = 2;
/** The `buttonType` of a popup with an Error button. */
export const POPUP_BUTTONS_ERROR = 3;
/** The `buttonType` of a popup with OK and Cancel buttons. */
export const POPUP_BUTTONS_OK_CANCEL = 4;
/** The `buttonType` of a popup with no buttons. */
export const POPUP_BUTTONS_NO_BUTTONS = 5;

const LABELS = [['OK'], ['Yes', 'No'], ['Cancelled'], ['Error'], ['OK', 'Cancel'], []];
const ERROR = { buttonType: POPUP_BUTTONS_ERROR, buttonColor: 'white on #c62828' };

const READERS = {
  ...DIALOG_READERS,
  ...TIMING_READERS,
  customText: (value) => [value].flat().flatMap((label) => (label === null ? [] : String(label))),
  buttonType: (value, what) => {
    if (typeof value === 'number' && value in LABELS) return value;
    throw read.wrongValue(what, 'a constant such as sg.POPUP_BUTTONS_YES_NO', value);
  },
  anyKeyCloses: read.flag,
  lineWidth: read.number,
} satisfies Readers<PopupOptions>;

function show(name: string, args: unknown[], preset: Parsed<typeof READERS> = {}): Promise<string | null> {
  const [messages, given] = splitMessages(args, READERS);
  const options = { ...preset, ...signature(name, [], READERS)(given) };
  const labels = options.customText ?? LABELS[options.buttonType ?? POPUP_BUTTONS_OK] ?? [];
  const layout = messages.map((message) => [messageText(message, options, options.lineWidth)]);
  if (labels.length > 0) layout.push(buttonRow(labels, true));
  return showOnce(messages[0] ?? '', layout, options, { returnKeyboardEvents: options.anyKeyCloses });
}

/**
 * Shows a message with an OK button, and waits until the user has closed it. Each thing that you give goes on a line
 * of its own. The answer is the text of the button pressed, or `null` for the X. Needs `await`.
 *
 * @example
 * await sg.popup('Your score is', 42, { title: 'Game over' });
 *
 * @example
 * const answer = await sg.popup('There are unsaved changes.', { customText: ['Save', 'Discard'] });
 * console.log(answer);
 */
export function popup(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popup', args);
}

/**
 * The same as `popup`: a message with an OK button.
 *
 * @example
 * await sg.popupOk('The file has been saved.');
 */
export function popupOk(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupOk', args);
}

/**
 * Tells the user that something went wrong, with a red button labelled Error.
 *
 * @example
 * await sg.popupError('The age must be a number.', { title: 'Check the form' });
 */
export function popupError(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupError', args, ERROR);
}

/**
 * As `popupError`, and it also points you, the programmer, to the line that called it, as a warning does.
 *
 * ```ts
 * try {
 *   sg.readTextFile('missing.txt');
 * } catch (error) {
 *   await sg.popupErrorWithTraceback('Could not load', error);
 * }
 * ```
 */
export function popupErrorWithTraceback(title: string, ...messages: unknown[]): Promise<string | null> {
  const [lines] = splitMessages([title, ...messages], READERS);
  const thrownAt = programFrames(messages.find((message) => message instanceof Error));
  warn(lines.join(': '), {}, thrownAt.length > 0 ? thrownAt : currentFrames());
  return show('popupErrorWithTraceback', [title, ...messages], { ...ERROR, customText: ['Close'] });
}

/**
 * Tells the user that something was called off, with a button labelled Cancelled.
 *
 * @example
 * await sg.popupCancel('Nothing was deleted.');
 */
export function popupCancel(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupCancel', args, { buttonType: POPUP_BUTTONS_CANCELLED });
}

/**
 * Asks a question. The answer is the text `'Yes'` or `'No'`, or `null` for the X, so compare it with `'Yes'`.
 *
 * @example
 * const answer = await sg.popupYesNo('Delete all the scores?');
 * console.log(answer === 'Yes' ? 'Deleted' : 'Kept');
 */
export function popupYesNo(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupYesNo', args, { buttonType: POPUP_BUTTONS_YES_NO });
}

/**
 * Asks whether to go ahead. The answer is the text `'OK'` or `'Cancel'`, or `null` for the X.
 *
 * @example
 * const answer = await sg.popupOkCancel('This will start a new game.');
 * if (answer === 'OK') console.log('New game');
 */
export function popupOkCancel(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupOkCancel', args, { buttonType: POPUP_BUTTONS_OK_CANCEL });
}

/**
 * A message without buttons. The user closes it with the X.
 *
 * @example
 * await sg.popupNoButtons('Version 1.0', { title: 'About' });
 */
export function popupNoButtons(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupNoButtons', args, { buttonType: POPUP_BUTTONS_NO_BUTTONS });
}

/**
 * A message with an OK button and no title bar. It can be dragged by any part.
 *
 * @example
 * await sg.popupNoTitlebar('Drag me anywhere.');
 */
export function popupNoTitlebar(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupNoTitlebar', args, { noTitlebar: true, grabAnywhere: true });
}

/**
 * A message that closes by itself after three seconds, unless the user presses OK sooner.
 *
 * @example
 * await sg.popupAutoClose('Starting soon…', { autoCloseDuration: 2 });
 * console.log('Started');
 */
export function popupAutoClose(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupAutoClose', args, { autoClose: true });
}

/**
 * A message that stays open while the program goes on. It needs no `await`.
 *
 * @example
 * sg.popupNonBlocking('The download has begun.');
 * console.log('This is printed at once.');
 */
export function popupNonBlocking(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupNonBlocking', args, { nonBlocking: true });
}

const QUICK = { nonBlocking: true, autoClose: true, autoCloseDuration: 2 };

/**
 * A message with an OK button that closes by itself after two seconds, while the program goes on.
 *
 * @example
 * sg.popupQuick('Saved');
 */
export function popupQuick(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupQuick', args, QUICK);
}

/**
 * Flashes a bare message for two seconds, while the program goes on. It needs no `await`.
 *
 * @example
 * sg.popupQuickMessage('Saved', { backgroundColor: 'dark green', textColor: 'white', font: 'Any 18' });
 */
export function popupQuickMessage(...args: MessagesThen<PopupOptions>): Promise<string | null> {
  return show('popupQuickMessage', args, {
    ...QUICK,
    buttonType: POPUP_BUTTONS_NO_BUTTONS,
    noTitlebar: true,
    keepOnTop: true,
  });
}

export { popupAutoClose as popupTimed, popupNonBlocking as popupNoWait };
