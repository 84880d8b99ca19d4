import { clearTimer, setTimer } from '../kernel/clock';
import type { Key } from '../keys';
import type { WindowState } from './state';

/** The timers that one window has started. They end with it. */
export class WindowTimers {
  /** The clock's id for each of ours. */
  private readonly running = new Map<number, number>();
  private lastId = 0;

  constructor(private readonly window: WindowState) {}

  get ids(): number[] {
    return [...this.running.keys()];
  }

  start(ms: number, key: Key, repeating: boolean): number {
    const id = ++this.lastId;
    const tick = (): void => {
      if (!repeating) this.running.delete(id);
      this.window.postUnlessBehind({ event: key, values: [[key, id]] });
    };
    if (!this.window.closed) this.running.set(id, setTimer(tick, ms, repeating));
    return id;
  }

  stop(id: number): void {
    clearTimer(this.running.get(id));
    this.running.delete(id);
  }

  stopAll(): void {
    for (const id of this.ids) this.stop(id);
  }
}
