import type { Action } from '../../protocol/actions';
import { LIMITS } from '../../protocol/limits';
import { Bindings } from '../bindings';
import { WIN_CLOSED } from '../events';
import { clearTimer, setTimer } from '../kernel/clock';
import { ViewNode } from '../kernel/nodes';
import { abort } from '../kernel/problems';
import { type AnyElement, type Key, keyName } from '../keys';
import { restoreSettings } from '../settings/element-settings';
import { Geometry } from './geometry';
import { KeyTable } from './key-table';
import type { WindowSettings } from './options';
import { deliverEvents } from './reading';
import { Suspicions } from './suspicions';
import { WindowTimers } from './timers';
import { actOnElement, actOnWindow, moveKeyboard } from './user-actions';
import { applyWindowDefaults, windowProps } from './window-props';

export interface QueuedEvent {
  event: Key | null;
  /** Entries that are in `values` for this one read. */
  values?: [key: Key, value: unknown][];
  /** Called when a read takes the event. */
  taken?(): void;
}

const AUTO_CLOSE_SECONDS = 3;
/** With this many events unread, ticks and mouse moves are dropped: the program is busy elsewhere, not broken. */
const BACKLOG = 1_000;

/** In the order they were opened. */
export const openWindows = new Set<WindowState>();

/** Closed by the user, which the program has yet to hear. */
export const closedButUnread = new Set<WindowState>();

let eventsPosted = 0;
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
  readonly rows: AnyElement[][] = [];
  /** `order` counts through all windows. */
  readonly queue: (QueuedEvent & { order: number })[] = [];
  readonly geometry: Geometry;
  readonly bindings: Bindings;
  readonly timers = new WindowTimers(this);
  readonly suspicions = new Suspicions(this);
  /** Run once, when the window closes. */
  readonly whenClosed: (() => void)[] = [];
  /** What the program knows the window as. */
  handle: unknown;
  /** Set on a window whose events are for the library, such as a progress meter. `readAllWindows` leaves it alone. */
  belongsToLibrary = false;
  /** The element that has the keyboard whenever the window does. */
  focused: AnyElement | null = null;
  /** The same, but `null` while the keyboard is elsewhere. */
  keyboardHolder: AnyElement | null = null;
  /** How many calls of its own `read` are waiting. */
  readers = 0;
  readsSinceClosed = 0;

  constructor(readonly settings: WindowSettings) {
    if (openWindows.size >= LIMITS.windows) {
      abort(`The program has more than ${LIMITS.windows} windows open.`, {
        hint: 'Make each window once, before the event loop, and close it when you are done with it.',
      });
    }
    this.node = new ViewNode('window', { ...windowProps(settings), rows: [] }, (action) => actOnWindow(this, action));
    this.geometry = new Geometry(this.node, this.rows);
    this.bindings = new Bindings(this.node);
    this.addRows(settings.layout ?? []);
    this.node.mount();
    openWindows.add(this);
    if (!settings.autoClose) return;
    const timer = setTimer(() => this.closeByUser(), (settings.autoCloseDuration ?? AUTO_CLOSE_SECONDS) * 1000);
    this.whenClosed.push(() => clearTimer(timer));
  }

  get closed(): boolean {
    return !openWindows.has(this);
  }

  get title(): string {
    return this.node.props.text ?? '';
  }

  addRows(rows: AnyElement[][]): void {
    this.adopt(rows);
    for (const row of rows) {
      this.rows.push(row);
      const ids = row.map((element) => element.node.id);
      this.node.append('rows', ids);
    }
  }

  /** Gives the elements of `rows`, and all inside them, their keys and a place on screen. */
  adopt(rows: AnyElement[][]): void {
    const known = this.elements.length;
    this.attach(rows);
    // Only now, or a later Radio's `default` would undo the saved choice.
    restoreSettings(this.elements.slice(known));
  }

  private attach(rows: AnyElement[][]): void {
    for (const element of rows.flat()) {
      this.keys.refuseIfUsed(element);
      element.owner = this;
      this.attach(element.rows);
      this.keys.add(element);
      this.elements.push(element);
      applyWindowDefaults(element, this.settings);
      element.node.mount();
      element.attached?.(this);
    }
  }

  receive(element: AnyElement, action: Action): void {
    actOnElement(this, element, action);
  }

  focus(element: AnyElement): void {
    this.focused = element;
    this.node.set({ focus: element.node.id });
    moveKeyboard(this, element);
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
    this.queue.push({ ...event, order: ++eventsPosted });
    deliverEvents();
    this.suspicions.eventPosted(openWindows);
  }

  postUnlessBehind(event: QueuedEvent): void {
    if (this.queue.length < BACKLOG) this.post(event);
  }

  take(): QueuedEvent | undefined {
    const next = this.queue.shift();
    if (this.queue.length === 0) closedButUnread.delete(this);
    next?.taken?.();
    return next;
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
    this.queue.push({ event: WIN_CLOSED, order: ++eventsPosted });
    closedButUnread.add(this);
    this.takeDown();
  }

  close(): void {
    this.queue.length = 0;
    closedButUnread.delete(this);
    this.takeDown();
  }

  private takeDown(): void {
    if (!openWindows.delete(this)) return;
    for (const element of this.elements) {
      element.node.unmount();
      element.detached?.();
    }
    this.node.unmount();
    this.timers.stopAll();
    for (const task of this.whenClosed) task();
    deliverEvents();
  }
}
