import { missingAwait } from '../../protocol/mistakes';
import { beginWait } from '../debugger/scope';
import { TIMEOUT_EVENT, WIN_CLOSED } from '../events';
import { clearTimer, setTimer } from '../kernel/clock';
import { brief, display, inspect } from '../kernel/inspect';
import { link, send } from '../kernel/link';
import { write } from '../kernel/output';
import { abort } from '../kernel/problems';
import type { Key } from '../keys';
import { READ_VALUES } from '../options/signature';
import { hasUserLeft, type QueuedEvent, type WindowState } from './state';

export type ReadResult = [event: Key | null, values: Record<string, unknown>];

export const MAX_READS_WHEN_CLOSED = 100;
const MAX_READS_AT_ONCE = 1000;
const MAX_TRACED_LENGTH = 500;

/** Each waiting read, oldest first, as a function that finishes the read if it can. */
const waiting = new Set<() => boolean>();

export const isReading = (): boolean => waiting.size > 0;

/** Lets each waiting read look for its event. */
export function deliverEvents(): void {
  for (const attempt of [...waiting]) if (waiting.has(attempt)) attempt();
}

/** Waits until `poll` gives something, or for `timeout` milliseconds. */
export function waitFor<T>(poll: () => T | undefined, timeout: number | undefined, onTimeout: () => T): Promise<T> {
  if (waiting.size >= MAX_READS_AT_ONCE) {
    const { message, ...advice } = missingAwait('read');
    abort(message, advice);
  }
  beginWait();
  return new Promise((resolve) => {
    let timer: number | undefined = undefined;
    const attempt = (): boolean => {
      const result = poll();
      if (result === undefined) return false;
      waiting.delete(attempt);
      clearTimer(timer);
      resolve(result);
      return true;
    };
    if (attempt()) return;
    waiting.add(attempt);
    if (timeout === undefined) return;
    // Even a timeout of 0 lets a little time pass, so that a polling loop leaves room for the user.
    timer = setTimer(() => waiting.delete(attempt) && resolve(onTimeout()), Math.max(1, timeout));
  });
}

/** Collects the values that go with an event. */
export function finishRead(window: WindowState, queued: QueuedEvent, timeout = false): ReadResult {
  const values = window.values(queued);
  for (const element of window.elements) element.afterRead?.();
  if (window.settings.printEventValues && !timeout) write('out', `${display(queued.event)} ${inspect(values)}\n`);
  if (link.options.trace) {
    const shown = Object.entries(values).map(([key, value]): [string, string] => [
      key,
      inspect(value).slice(0, MAX_TRACED_LENGTH),
    ]);
    send({ type: 'read', window: window.title, event: brief(queued.event), timeout, values: shown });
  }
  const watched = window.suspicions.watch(queued.event, values);
  READ_VALUES.add(watched);
  return [queued.event, watched];
}

export function readWindow(
  window: WindowState,
  timeout?: number,
  timeoutKey: Key = TIMEOUT_EVENT,
): Promise<ReadResult> {
  if (window.closed && window.queue.length === 0 && ++window.readsSinceClosed > MAX_READS_WHEN_CLOSED) {
    abort(`The window '${window.title}' is closed, but the program keeps reading it.`, {
      hint: 'Leave the loop when the window closes: if (event === sg.WIN_CLOSED) break;',
      recipe: 'persistent-window',
    });
  }
  window.suspicions.warnOfAssignments();
  if (hasUserLeft() && !window.closed) window.closeByUser();
  const finish = (queued: QueuedEvent, timedOut = false): ReadResult => {
    window.readers--;
    return finishRead(window, queued, timedOut);
  };
  const poll = (): ReadResult | undefined => {
    const next = window.take() ?? (window.closed ? { event: WIN_CLOSED } : undefined);
    return next && finish(next);
  };
  window.readers++;
  return waitFor(poll, timeout, () => finish({ event: timeoutKey }, true));
}
