import { brief, DESCRIBE } from '../kernel/inspect';
import { flushNodes } from '../kernel/nodes';
import { flushOutput } from '../kernel/output';
import type { AnyElement, ElementsByKey, ElementsOf, Found, Key, Loose, Rows, Values } from '../keys';
import { parseRead, parseWindow, type ReadOptions, type WindowOptions, windowProps } from './options';
import { readWindow } from './reading';
import { WindowState } from './state';

/** @internal A symbol, so that no element's key can collide with it. */
export const STATE = Symbol('state');

/** What happened: the key of an element, the text of a button or menu item, or `sg.WIN_CLOSED`. */
export type WindowEvent = Loose;

/** The methods of a window that holds the elements `E`. */
export class WindowMethods<E = AnyElement> {
  /** @internal */
  readonly [STATE]: WindowState;
  /** Whatever was given as the `metadata` option. Yours to change. */
  metadata: Loose = null;

  /** @internal */
  constructor(state: WindowState) {
    this[STATE] = state;
  }

  /**
   * Waits until the user does something, then gives what happened and what each input holds. Needs `await`.
   *
   * ```ts
   * const [event, values] = await window.read();
   * ```
   */
  read(options?: ReadOptions): Promise<[event: WindowEvent, values: Values<E>]>;
  read(timeout: number | null, options?: ReadOptions): Promise<[event: WindowEvent, values: Values<E>]>;
  read(...args: unknown[]): Promise<unknown> {
    const { timeout, timeoutKey, close } = parseRead(args);
    const result = readWindow(this[STATE], timeout, timeoutKey);
    return close ? result.finally(() => this.close()) : result;
  }

  /** Takes the window off the screen for good. Closing it twice does no harm. */
  close(): void {
    this[STATE].close();
  }

  /** Whether the window has been closed, by the user or by the program. */
  isClosed(): boolean {
    return this[STATE].closed;
  }

  /** The element with this key. Unlike `window[key]`, it also takes array keys such as `[row, column]`. */
  find<const K extends Key>(key: K): Found<E, K>;
  find(key: Key): unknown {
    return this[STATE].keys.find(key);
  }

  /** Shows your latest changes now. Needed only in a long calculation that never waits. */
  refresh(): this {
    flushOutput();
    flushNodes();
    return this;
  }

  /** @internal */
  [DESCRIBE](): string {
    return `Window(${brief(this[STATE].title)})`;
  }
}

/** A window on the screen. `window[key]` gives one of its elements. */
export type Window<E = Loose> = unknown extends E
  ? WindowMethods<Loose> & { [key: string]: Loose }
  : WindowMethods<E> & ElementsByKey<E>;

/** Names that the language looks for on any object. */
const PROBED = new Set(['then', 'toJSON']);

/** Makes `window[key]` work. Methods win over keys; `find` reaches an element whose key is a method's name. */
const BY_KEY: ProxyHandler<WindowMethods> = {
  get(window, name, receiver) {
    const member: unknown = Reflect.get(window, name, receiver);
    if (typeof name === 'symbol' || typeof member === 'function') return member;
    const { keys } = window[STATE];
    return keys.named(name) ?? (name in window || PROBED.has(name) ? member : keys.find(name));
  },
};

/**
 * Opens a window. The layout is an array of rows, and each row is an array of elements.
 *
 * @example
 * const window = sg.Window('Greeter', [
 *   [sg.Text('Name'), sg.Input({ key: '-NAME-', size: [20, 1] })],
 *   [sg.Button('Greet'), sg.Button('Exit')],
 * ]);
 *
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED || event === 'Exit') break;
 *   console.log(`Hello, ${values['-NAME-']}`);
 * }
 * window.close();
 */
export function Window<L extends Rows>(title: string, layout: L, options?: WindowOptions): Window<ElementsOf<L>>;
export function Window<L extends Rows = []>(
  title?: string,
  options?: WindowOptions & { layout?: L },
): Window<ElementsOf<L>>;
export function Window(...args: unknown[]): unknown {
  const options = parseWindow(args);
  const state = new WindowState(windowProps(options), options.layout ?? []);
  if (options.useDefaultFocus !== false && !state.focused) {
    state.elements.find((one) => one.node.kind === 'input' && one.isShown() && !one.node.props.disabled)?.setFocus();
  }
  const window = new WindowMethods(state);
  window.metadata = options.metadata ?? null;
  return new Proxy(window, BY_KEY);
}
