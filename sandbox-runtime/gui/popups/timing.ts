import type { Layout } from '../keys';
import * as read from '../options/readers';
import type { Parsed, Readers } from '../options/signature';
import type { WindowOptions } from '../window/options';
import { Dialog, type Look } from './dialog';

/** When a popup goes away, and whether the program waits for that. */
export interface TimingOptions {
  /** Close by itself after `autoCloseDuration`. The answer is then `sg.TIMEOUT_EVENT`. */
  autoClose?: boolean;
  /** How many seconds it stays open with `autoClose`. */
  autoCloseDuration?: number;
  /** Do not wait for the user: the program goes on at once, and the answer is `null`. */
  nonBlocking?: boolean;
}

export const TIMING_READERS = {
  autoClose: read.flag,
  autoCloseDuration: read.number,
  nonBlocking: read.flag,
} satisfies Readers<TimingOptions>;

const USUAL_SECONDS = 3;

/** Shows a popup that any button closes, and gives that button's text. */
export function showOnce(
  message: string,
  layout: Layout,
  options: Look & Parsed<typeof TIMING_READERS>,
  extra?: WindowOptions,
): Promise<string | null> {
  const { autoClose, autoCloseDuration = USUAL_SECONDS, nonBlocking } = options;
  const dialog = new Dialog(
    message,
    layout,
    { modal: !nonBlocking, passive: nonBlocking && autoClose, ...options },
    extra,
  );
  const answer = dialog.once(autoClose ? autoCloseDuration * 1000 : undefined);
  return nonBlocking ? Promise.resolve(null) : answer.then((event) => (event === null ? null : String(event)));
}
