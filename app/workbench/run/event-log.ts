import type { Message } from '@/sandbox-runtime/protocol/messages';
import { Batched } from './batched';

const MAX_ENTRIES = 200;
const MAX_VALUES = 200;
const MAX_TEXT = 500;

export interface LoggedValue {
  key: string;
  text: string;
  /** It differs from what the window's previous `read` gave. */
  changed: boolean;
}

export interface LoggedRead {
  /** Counts every `read` of the run from 1. */
  number: number;
  window: string;
  event: string;
  timeout: boolean;
  /** How many timeouts in a row this entry stands for. */
  count: number;
  values: LoggedValue[];
}

const clip = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

/** What the latest calls of `read` returned, oldest first. */
export class EventLog {
  readonly reads = new Batched<LoggedRead[]>([]);
  private entries: LoggedRead[] = [];
  private total = 0;
  private readonly previous = new Map<string, Map<string, string>>();

  clear(): void {
    this.entries = [];
    this.total = 0;
    this.previous.clear();
    this.publish();
  }

  add({ window, event, timeout, values }: Message<'read'>): void {
    const before = this.previous.get(window);
    // A program that keeps retitling its window must not fill the memory.
    if (this.previous.size > MAX_ENTRIES) this.previous.clear();
    this.previous.set(window, new Map(values));
    const logged = values
      .slice(0, MAX_VALUES)
      .map(([key, text]) => ({ key: clip(key), text: clip(text), changed: !!before && before.get(key) !== text }));
    const entry = { number: ++this.total, window: clip(window), event: clip(event), timeout, count: 1, values: logged };
    if (!timeout || !this.fold(entry)) this.entries.push(entry);
    if (this.entries.length > MAX_ENTRIES) this.entries.shift();
    this.publish();
  }

  /** Adds a timeout to its window's entry among the timeouts that end the log. */
  private fold(entry: LoggedRead): boolean {
    const start = this.entries.findLastIndex(({ timeout }) => !timeout);
    const index = this.entries.findLastIndex(({ window }) => window === entry.window);
    const earlier = this.entries[index];
    if (!earlier || index <= start) return false;
    const changedEarlier = new Set(earlier.values.filter(({ changed }) => changed).map(({ key }) => key));
    const values = entry.values.map((value) => ({ ...value, changed: value.changed || changedEarlier.has(value.key) }));
    this.entries[index] = { ...earlier, count: earlier.count + 1, values };
    return true;
  }

  private publish(): void {
    this.reads.setSoon(() => [...this.entries]);
  }
}
