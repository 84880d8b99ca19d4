import type { Action } from '../../protocol/actions';
import { LIMITS } from '../../protocol/limits';
import type { Props } from '../../protocol/props';
import { WIN_CLOSED } from '../events';
import { ViewNode } from '../kernel/nodes';
import { abort } from '../kernel/problems';
import { type AnyElement, type Key, keyName } from '../keys';
import { KeyTable } from './key-table';
import { deliverEvents } from './reading';

export interface QueuedEvent {
  event: Key | null;
  /** Entries that are in `values` for this one read. */
  values?: [key: Key, value: unknown][];
}

/** In the order they were opened. */
export const openWindows = new Set<WindowState>();

let userHasLeft = false;

export const hasUserLeft = (): boolean => userHasLeft;

export function leaveForGood(): void {
  userHasLeft = true;
  for (const window of [...openWindows].reverse()) window.closeByUser();
}

/** Everything behind a `Window`: its elements, and its events until they are read. */
export class WindowState {
  readonly node: ViewNode;
  readonly keys = new KeyTable();
  /** In the order they are numbered: a container after its contents. */
  readonly elements: AnyElement[] = [];
  readonly queue: QueuedEvent[] = [];
  focused: AnyElement | null = null;
  readsSinceClosed = 0;

  constructor(props: Props, rows: AnyElement[][]) {
    if (openWindows.size >= LIMITS.windows) {
      abort(`The program has more than ${LIMITS.windows} windows open.`, {
        hint: 'Make each window once, before the event loop, and close it when you are done with it.',
      });
    }
    this.node = new ViewNode('window', { ...props, rows: [] }, (action) => {
      if (action.type === 'close' && !this.node.props.unclosable) this.closeByUser();
    });
    this.adopt(rows);
    for (const row of rows)
      this.node.append(
        'rows',
        row.map((element) => element.node.id),
      );
    this.node.mount();
    openWindows.add(this);
  }

  get closed(): boolean {
    return !openWindows.has(this);
  }

  get title(): string {
    return this.node.props.text ?? '';
  }

  /** Gives the elements of `rows`, and all inside them, their keys and a place on screen. */
  adopt(rows: AnyElement[][]): void {
    for (const element of rows.flat()) {
      this.keys.refuseIfUsed(element);
      element.owner = this;
      this.adopt(element.rows);
      this.keys.add(element);
      this.elements.push(element);
      element.node.mount();
      element.attached?.(this);
    }
  }

  receive(element: AnyElement, action: Action): void {
    if (element.node.props.disabled || !element.isShown()) return;
    if (action.type === 'focus') this.focus(element);
    element.handle?.(action);
  }

  focus(element: AnyElement): void {
    this.focused = element;
    this.node.set({ focus: element.node.id });
  }

  pressReturnButton(): void {
    this.elements.some((element) => element.answerReturnKey?.());
  }

  post(event: QueuedEvent): void {
    if (this.closed) return;
    if (this.queue.length >= LIMITS.queuedEvents) {
      abort(`More than ${LIMITS.queuedEvents} events are waiting for the window '${this.title}'.`, {
        hint: 'Take them with await window.read() as fast as they come.',
      });
    }
    this.queue.push(event);
    deliverEvents();
  }

  values({ values = [] }: QueuedEvent): Record<string, unknown> {
    const entries: [string, unknown][] = [];
    for (const element of this.elements) {
      const value = element.key === null ? undefined : element.report();
      if (value !== undefined) entries.push([keyName(element.key), value]);
    }
    return Object.fromEntries([...entries, ...values.map(([key, value]) => [keyName(key), value])]);
  }

  /** What the user did before pressing the X is still read first. */
  closeByUser(): void {
    this.queue.push({ event: WIN_CLOSED });
    this.takeDown();
  }

  close(): void {
    this.queue.length = 0;
    this.takeDown();
  }

  private takeDown(): void {
    if (!openWindows.delete(this)) return;
    for (const element of this.elements) {
      element.node.unmount();
      element.detached?.();
    }
    this.node.unmount();
    deliverEvents();
  }
}
