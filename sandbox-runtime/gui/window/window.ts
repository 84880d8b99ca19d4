import { showDebuggerWindow } from '../debugger/show';
import { Element } from '../element';
import { GuiError } from '../kernel/errors';
import { brief, DESCRIBE } from '../kernel/inspect';
import { missingMember, mustBeAwaited, PROBED, similarMember } from '../kernel/misuse';
import { flushNodes } from '../kernel/nodes';
import { flushOutput } from '../kernel/output';
import { warn } from '../kernel/problems';
import type { AnyElement, ElementsByKey, ElementsOf, Found, Key, Loose, Rows, SuggestedKey, Values } from '../keys';
import { layout } from '../layout';
import * as read from '../options/readers';
import { isPlainObject, signature } from '../options/signature';
import { restoreSettings, saveSettings } from '../settings/element-settings';
import { parseRead, parseWindow, type ReadOptions, type WindowOptions } from './options';
import { readWindow } from './reading';
import { rememberLocation, savedLocation } from './saved-location';
import { withGlobalOptions } from './set-options';
import { WindowState } from './state';
import { WindowEvents } from './window-events';
import { STATE } from './window-frame';

/** @internal */
export { STATE };

const EXTENDABLE = ['column', 'frame', 'tab', 'grid'];
const parseFindElement = signature('findElement', ['key', 'silentOnError'], {
  key: read.key,
  silentOnError: read.flag,
});

/** What happened: the key of an element, the text of a button or menu item, or `sg.WIN_CLOSED`. */
export type WindowEvent = Loose;

/** The methods of a window that holds the elements `E`. */
export class WindowMethods<E = AnyElement> extends WindowEvents {
  /** Whatever was given as the `metadata` option. Yours to change. */
  metadata: Loose = null;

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
    return mustBeAwaited('read', close ? result.finally(() => this.close()) : result);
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
  find<const K extends SuggestedKey<E>>(key: K): Found<E, K>;
  find(key: Key): unknown {
    return this[STATE].keys.find(key);
  }

  /** Like `find`, but with `silentOnError` a missing key gives `null` rather than an error. */
  findElement(key: Key, silentOnError?: boolean | { silentOnError: boolean }): Loose;
  findElement(...args: unknown[]): unknown {
    const { key = '', silentOnError } = parseFindElement(args);
    return silentOnError ? (this[STATE].keys.get(key) ?? null) : this.find(key);
  }

  /** The element that has the keyboard, or `null`. */
  findElementWithFocus(): Loose {
    return this[STATE].focused;
  }

  /** Every element in the window, those inside columns and frames too. */
  elementList(): Loose[] {
    return [...this[STATE].elements];
  }

  /** Sets many inputs at once, from an object like the `values` of a `read`. The others stay as they are. */
  fill(values: Readonly<Record<string, unknown>>): this {
    if (!isPlainObject(values)) throw read.wrongValue('What fill is given', "like { '-NAME-': 'Ada' }", values);
    const { keys } = this[STATE];
    for (const [key, value] of Object.entries(values)) {
      const element = keys.named(key);
      if (!element) warn(`fill left out ${brief(key)}: no element has that key.`, { hint: keys.suggest(key) });
      else if (element.assign) element.assign(value);
      else if (element.report() === undefined) warn(`fill left out ${brief(element)}, which holds no value.`);
    }
    return this;
  }

  /**
   * Saves the value of each element that has the `setting` option, so that the next run starts with it. It takes them
   * from `values`, or else from the elements as they are now.
   */
  settingsSave(values?: Readonly<Record<string, unknown>>): void {
    saveSettings(this[STATE].elements, values ?? {});
  }

  /** Puts each element that has the `setting` option back to its saved value, or if it has none, to the option's. */
  settingsRestore(): void {
    restoreSettings(this[STATE].elements);
  }

  /** Adds rows at the bottom of `container`: this window, or a Column, Frame, Tab or Grid in it. */
  extendLayout(container: AnyElement | WindowEvents, rows: Rows): this {
    const state = this[STATE];
    const added = layout(rows, 'The rows of extendLayout');
    if (state.closed) throw new GuiError(`The window '${state.title}' is closed, so nothing can be added to it.`);
    if (container === state.handle) state.addRows(added);
    else if (container instanceof Element && container.owner === state && EXTENDABLE.includes(container.node.kind)) {
      for (const element of added.flat()) state.keys.refuseIfUsed(element);
      const kept = container.rows;
      container.setRows([...kept, ...added]);
      state.adopt(container.rows.slice(kept.length));
    } else
      throw read.wrongValue(
        'The container of extendLayout',
        'this window, or a Column, Frame, Tab or Grid in it',
        container,
      );
    return this;
  }

  /** Accepted for programs from PySimpleGUI. A window is always ready as soon as it is made. */
  finalize(): this {
    return this;
  }

  /** Opens the debugger, as `sg.showDebuggerWindow()` does. */
  enableDebugger(): void {
    showDebuggerWindow();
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

/** For a key such as 'fill' or 'move': called, it is the window's method, and otherwise it is the element. */
function methodAndElement(method: object, element: AnyElement): object {
  return new Proxy(method, {
    get(_, name) {
      const member: unknown = Reflect.get(name in element ? element : method, name);
      return name in element && typeof member === 'function' ? member.bind(element) : member;
    },
    set: (_, name, value) => Reflect.set(element, name, value),
  });
}

/** Makes `window[key]` work. */
const BY_KEY: ProxyHandler<WindowMethods> = {
  get(window, name, receiver) {
    const member: unknown = Reflect.get(window, name, receiver);
    if (typeof name === 'symbol') return member;
    const { keys } = window[STATE];
    const element = keys.named(name);
    if (element) return typeof member === 'function' ? methodAndElement(member, element) : element;
    if (name in window || PROBED.has(name)) return member;
    // `window.writeEvent` and `window['nmae']` look the same from here, so the likelier spelling decides.
    const method = /^[A-Za-z]\w+$/.test(name) && !keys.resembles(name) ? similarMember(window, name) : undefined;
    if (method) throw missingMember('Window', name, method);
    return keys.find(name);
  },
  set(window, name, value, receiver) {
    if (typeof name === 'symbol' || name in window || !window[STATE].keys.named(name))
      return Reflect.set(window, name, value, receiver);
    throw new GuiError(`Assigning to \`window[${brief(name)}]\` does not change the element.`, {
      hint: `Write \`window[${brief(name)}].update(...)\`.`,
      recipe: 'updating-elements',
    });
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
  if (Array.isArray(args[0]) && !Array.isArray(args[1])) {
    throw new GuiError('A Window needs a title before its layout.', {
      hint: "Write sg.Window('My window', layout).",
      recipe: 'one-shot-window',
    });
  }
  const options = parseWindow(args);
  if (options.autoSaveLocation) options.location = savedLocation(options.title) ?? options.location;
  const state = new WindowState(withGlobalOptions(options));
  if (options.autoSaveLocation) state.whenClosed.push(() => rememberLocation(options.title, state.geometry.location));
  if (options.useDefaultFocus !== false && !state.focused) {
    state.elements.find((one) => one.node.kind === 'input' && one.isShown() && !one.node.props.disabled)?.setFocus();
  }
  const window = new WindowMethods(state);
  window.metadata = options.metadata ?? null;
  state.handle = new Proxy(window, BY_KEY);
  return state.handle;
}
