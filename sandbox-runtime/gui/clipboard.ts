import { send } from './kernel/link';
import { warn } from './kernel/problems';
import * as read from './options/readers';
import type { Printable } from './options/types';

let copied: string | undefined;

/**
 * Copies text to the user's clipboard. Browsers allow that only just after a click or a key, so call it when you
 * answer an event.
 *
 * @example
 * const window = sg.Window('Your code', [[sg.Text('X7-K2P'), sg.Button('Copy')]]);
 * const [event] = await window.read({ close: true });
 * if (event === 'Copy') sg.clipboardSet('X7-K2P');
 */
export function clipboardSet(newValue: Printable): void {
  copied = read.text(newValue, 'The text to copy');
  send({ type: 'clipboard', text: copied });
}

/**
 * The text that this program last gave to `clipboardSet`. A browser does not let a program see what was copied
 * elsewhere: for that, let the user paste into an Input.
 *
 * @example
 * await sg.popup('Press OK to copy a greeting.');
 * sg.clipboardSet('Hello');
 * console.log(sg.clipboardGet());
 */
export function clipboardGet(): string {
  if (copied === undefined) {
    warn('clipboardGet can see only what this program has copied, and that is nothing yet.', {
      hint: 'A browser keeps the rest of the clipboard private. Let the user paste into an Input.',
    });
  }
  return copied ?? '';
}
