import type { BindEvent } from '../bindings';
import { TIMER_KEY } from '../events';
import { setTimer } from '../kernel/clock';
import { fail } from '../kernel/problems';
import type { Key } from '../keys';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import { STATE, WindowFrame } from './window-frame';

export interface TimerOptions {
  /** The event. Without it, `sg.TIMER_KEY`. */
  key?: Key;
  /** `false` gives the event only once. */
  repeating?: boolean;
}

const parseTimer = signature('timerStart', ['frequencyMs', 'key', 'repeating'], {
  frequencyMs: read.number,
  key: read.key,
  repeating: read.flag,
} satisfies Readers<TimerOptions & { frequencyMs: number }>);

const parseEndKey = signature('performLongOperation', ['endKey'], { endKey: read.key });

/** The methods that give a window events of the program's own choosing. */
export class WindowEvents extends WindowFrame {
  /** Makes a `read` return with `key` as the event, and with `value` in `values[key]` for that one read. */
  writeEventValue(key: Key, value: unknown = null): void {
    const event = read.key(key, 'The key of writeEventValue');
    this[STATE].post({ event, values: [[event, value]] });
  }

  /**
   * Starts `operation` and goes on at once. When it has finished, `endKey` is an event, with what it returned in
   * `values[endKey]`. The window answers the user whenever the operation waits, so a long loop should now and then
   * `await sg.sleep(0)`.
   *
   * ```ts
   * window.performLongOperation(() => download(url), '-DONE-');
   * ```
   */
  performLongOperation(operation: () => unknown, endKey?: Key | { endKey: Key } | null): void {
    if (typeof operation !== 'function') {
      const hint = 'Pass the function without calling it: () => work(10), not work(10).';
      throw read.wrongValue('The operation of performLongOperation', 'a function', operation, hint);
    }
    const { endKey: key } = parseEndKey([endKey]);
    const run = async (): Promise<void> => {
      const result = await operation();
      if (key !== undefined) this[STATE].post({ event: key, values: [[key, result ?? null]] });
    };
    setTimer(() => run().catch(fail), 0);
  }

  /** Another name for `performLongOperation`. */
  startThread(operation: () => unknown, endKey?: Key | { endKey: Key } | null): void {
    this.performLongOperation(operation, endKey);
  }

  /** Gives an event every `frequencyMs` milliseconds, with the timer's number in `values`. Returns that number. */
  timerStart(frequencyMs: number, options?: TimerOptions): number;
  timerStart(frequencyMs: number, key: Key, repeating?: boolean | TimerOptions): number;
  timerStart(...args: unknown[]): number {
    const { frequencyMs, key = TIMER_KEY, repeating = true } = parseTimer(args);
    return this[STATE].timers.start(read.number(frequencyMs, 'The frequencyMs of timerStart'), key, repeating);
  }

  /** Stops the timer with the number that `timerStart` gave. */
  timerStop(timerId: number): void {
    this[STATE].timers.stop(read.number(timerId, 'The timer to stop'));
  }

  /** Stops all of this window's timers. Closing the window does so too. */
  timerStopAll(): void {
    this[STATE].timers.stopAll();
  }

  /** The numbers of the timers that are running. */
  timerGetActiveTimers(): number[] {
    return this[STATE].timers.ids;
  }

  /**
   * Makes a key or a mouse action anywhere in the window an event.
   *
   * ```ts
   * window.bind('<Control-s>', 'Save');
   * window.bind('<Escape>', 'Exit');
   * ```
   */
  bind(sequence: string, key: Key): void {
    this[STATE].bindings.add(sequence, read.key(key, 'The event of bind'));
  }

  /** Undoes a `bind`. */
  unbind(sequence: string): void {
    this[STATE].bindings.remove(sequence);
  }

  /** Which key or button it was, and where the pointer was, in the last event from this window's `bind`. */
  get userBindEvent(): BindEvent {
    return this[STATE].bindings.last;
  }
}
