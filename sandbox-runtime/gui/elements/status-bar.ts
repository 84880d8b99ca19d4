import type { Key } from '../keys';
import type { Printable } from '../options/types';
import { TextElement, type TextOptions } from './text';

export class StatusBarElement<K extends Key = Key> extends TextElement<K> {
  /** @internal */
  constructor(args: unknown[]) {
    super(args, 'StatusBar', 'statusBar');
    this.node.set({ expandX: this.node.props.expandX ?? true });
  }
}

/**
 * A strip across the window that says what is going on. A screen reader announces each change.
 *
 * @example
 * const window = sg.Window('StatusBar', [
 *   [sg.Button('Save'), sg.Button('Print'), sg.Button('Send')],
 *   [sg.StatusBar('Ready', { key: '-STATUS-' })],
 * ]);
 * while (true) {
 *   const [event] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   window['-STATUS-'].update(`You pressed ${event}.`);
 * }
 * window.close();
 */
export function StatusBar<const K extends Key = never>(
  text?: Printable,
  options?: TextOptions<K>,
): StatusBarElement<NoInfer<K>>;
export function StatusBar<const K extends Key = never>(options: TextOptions<K>): StatusBarElement<NoInfer<K>>;
export function StatusBar(...args: unknown[]): StatusBarElement {
  return new StatusBarElement(args);
}

export { StatusBar as SBar };
