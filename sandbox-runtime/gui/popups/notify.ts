import { Column } from '../elements/column';
import { Image } from '../elements/image';
import { Text } from '../elements/text';
import { TIMEOUT_EVENT } from '../events';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import { alpha, place, type WindowOptions } from '../window/options';
import { Dialog } from './dialog';
import { type MessagesThen, splitMessages } from './messages';

export interface NotifyOptions extends Pick<WindowOptions, 'location'> {
  /** A heading above the message. */
  title?: string;
  /** A picture beside the message: a file name, or base64. */
  icon?: string;
  /** How many milliseconds it stays. Without it, 3000. */
  displayDurationInMs?: number;
  /** How many milliseconds it takes to appear. Without it, 200. */
  fadeInDuration?: number;
  /** How solid it becomes, from 0 to 1. */
  alpha?: number;
}

const READERS = {
  title: read.text,
  icon: read.text,
  displayDurationInMs: read.number,
  fadeInDuration: read.number,
  alpha,
  location: place,
} satisfies Readers<NotifyOptions>;

const FADE_STEPS = 8;
/** Windows are kept in sight, so this is the bottom right corner of any desktop. */
const CORNER: [number, number] = [100_000, 100_000];

/**
 * Shows a note in the corner for three seconds, or until it is clicked. With `await`, the program waits until it has
 * gone, and learns whether it was clicked.
 *
 * @example
 * await sg.popupNotify('Your tea is ready.', { title: 'Timer' });
 */
export async function popupNotify(...args: MessagesThen<NotifyOptions>): Promise<boolean> {
  const [lines, given] = splitMessages(args, READERS);
  const options = signature('popupNotify', [], READERS)(given);
  const { title, icon, displayDurationInMs = 3000, fadeInDuration = 200, alpha = 1, location = CORNER } = options;
  const message = lines.join('\n');
  const words = Column([
    ...(title ? [[Text(title, { font: 'Any bold', enableEvents: true })]] : []),
    [Text(message, { size: [28, null], enableEvents: true })],
  ]);
  const look = { title, location, modal: false, passive: true, noTitlebar: true, keepOnTop: true };
  const dialog = new Dialog(message, [icon ? [Image(icon), words] : [words]], look);
  for (let step = 1; ; step++) {
    dialog.state.node.set({ alpha: (alpha * step) / FADE_STEPS });
    const event = await dialog.next(fadeInDuration / FADE_STEPS + (step === FADE_STEPS ? displayDurationInMs : 0));
    if (event === TIMEOUT_EVENT && step < FADE_STEPS) continue;
    dialog.close();
    return event !== TIMEOUT_EVENT && event !== null;
  }
}
