import type { Action } from '../../protocol/actions';
import type { Key } from '../keys';
import {
  CONTROL_READERS,
  type ControlOptions,
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  STYLE_UPDATE_READERS,
  type StyleOptions,
  type StyleUpdate,
} from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, Printable } from '../options/types';
import { ValueElement } from './value-element';

export interface CheckboxOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The words beside the box. */
  text?: Printable;
  /** `true` starts it ticked. */
  default?: boolean;
  /** The colour of the box while it is ticked. */
  checkboxColor?: Color;
}

export interface CheckboxUpdate extends StyleUpdate, Pick<CheckboxOptions, 'text' | 'checkboxColor' | 'disabled'> {
  /** `true` ticks the box, and `false` clears it. */
  value?: boolean;
}

const parse = signature('Checkbox', ['text', 'default', 'size'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  text: read.text,
  default: read.flag,
  checkboxColor: read.color,
} satisfies Readers<CheckboxOptions>);

const parseUpdate = signature('Checkbox.update', ['value', 'text'], {
  ...STYLE_UPDATE_READERS,
  value: read.flag,
  text: read.text,
  checkboxColor: read.color,
  disabled: read.flag,
} satisfies Readers<CheckboxUpdate>);

export class CheckboxElement<K extends Key = Key> extends ValueElement<K, boolean> {
  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { text = '', default: checked = false, checkboxColor } = options;
    super('Checkbox', 'checkbox', options, { text, checked, accent: checkboxColor });
  }

  /** Ticks or clears the box, or changes its words or looks. What you leave out stays as it is. */
  update(value: boolean, options?: CheckboxUpdate): void;
  update(options: CheckboxUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ checked: options.value, text: options.text, accent: options.checkboxColor });
  }

  /** Whether the box is ticked. */
  get(): boolean {
    return this.node.props.checked ?? false;
  }

  /** @internal */
  override assign(value: unknown): void {
    this.node.set({ checked: read.flag(value ?? false, 'The value of a Checkbox') });
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type !== 'click') return;
    this.node.set({ checked: !this.get() });
    this.changed();
  }
}

/**
 * A box to tick, for a yes or a no. Its entry in `values` is `true` or `false`.
 *
 * @example
 * const window = sg.Window('Checkbox', [
 *   [sg.Checkbox('Extra cheese', { key: '-CHEESE-', default: true })],
 *   [sg.Checkbox('Olives', { key: '-OLIVES-' })],
 *   [sg.Button('Order')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-CHEESE-'] ? 'With cheese' : 'No cheese');
 */
export function Checkbox<const K extends Key = never>(
  text: Printable,
  options?: CheckboxOptions<K>,
): CheckboxElement<NoInfer<K>>;
export function Checkbox<const K extends Key = never>(options: CheckboxOptions<K>): CheckboxElement<NoInfer<K>>;
export function Checkbox<const K extends Key = never>(
  text: Printable,
  ticked: boolean,
  options?: CheckboxOptions<K>,
): CheckboxElement<NoInfer<K>>;
export function Checkbox(...args: unknown[]): CheckboxElement {
  return new CheckboxElement(args);
}

export { Checkbox as CB, Checkbox as CBox, Checkbox as Check };
