import { TIMEOUT_EVENT, WIN_CLOSED } from '../events';
import { mustBeAwaited } from '../kernel/misuse';
import { abort } from '../kernel/problems';
import type { Loose } from '../keys';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { ReadOptions } from './options';
import { finishRead, MAX_READS_WHEN_CLOSED, waitFor } from './reading';
import { closedButUnread, hasUserLeft, leaveForGood, openWindows, type WindowState } from './state';
import type { Window, WindowEvent } from './window';

export type ReadAllOptions = Omit<ReadOptions, 'close'>;

/** The window, its event and its values. After a timeout, or when no window is open, window and values are `null`. */
export type ReadAllResult = [window: Window, event: WindowEvent, values: Loose];

const parse = signature('readAllWindows', ['timeout', 'timeoutKey'], {
  timeout: read.number,
  timeoutKey: read.key,
} satisfies Readers<ReadAllOptions>);

let readsOfNothing = 0;

function poll(): unknown[] | undefined {
  const windows = [...closedButUnread, ...openWindows].filter((window) => !window.belongsToLibrary);
  if (windows.length === 0) {
    if (++readsOfNothing <= MAX_READS_WHEN_CLOSED) return [null, WIN_CLOSED, null];
    abort('Every window is closed, but the program keeps calling readAllWindows.', {
      hint: 'Leave the loop when none is left: if (window === null && event === sg.WIN_CLOSED) break;',
      recipe: 'two-live-windows',
    });
  }
  readsOfNothing = 0;
  const order = (window: WindowState): number => window.queue[0]?.order ?? Infinity;
  // A window that has a read of its own waiting, as a popup has, keeps its events.
  const [window] = windows
    .filter((one) => one.queue.length > 0 && one.readers === 0)
    .sort((a, b) => order(a) - order(b));
  const next = window?.take();
  return window && next && [window.handle, ...finishRead(window, next)];
}

/**
 * Waits until the user does something in any window, then gives that window, the event and the window's values.
 *
 * @example
 * const left = sg.Window('Left', [[sg.Button('Hello')]]);
 * const right = sg.Window('Right', [[sg.Button('Hello')]]);
 * while (true) {
 *   const [window, event] = await sg.readAllWindows();
 *   if (event === sg.WIN_CLOSED) break;
 *   console.log(window === left ? 'left' : 'right', event);
 * }
 * left.close();
 * right.close();
 */
export function readAllWindows(options?: ReadAllOptions): Promise<ReadAllResult>;
export function readAllWindows(timeout: number | null, options?: ReadAllOptions): Promise<ReadAllResult>;
export function readAllWindows(...args: unknown[]): Promise<unknown> {
  const { timeout, timeoutKey = TIMEOUT_EVENT } = parse(args);
  if (hasUserLeft()) leaveForGood();
  return mustBeAwaited(
    'readAllWindows',
    waitFor(poll, timeout, () => [null, timeoutKey, null]),
  );
}
