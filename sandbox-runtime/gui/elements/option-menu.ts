import type { Action } from '../../protocol/actions';
import type { Key } from '../keys';
import {
  CONTROL_READERS,
  type ControlOptions,
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  type StyleOptions,
  UPDATE_READERS,
  type UpdateOptions,
} from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { ChoiceFieldElement } from './choice-field';

export interface OptionMenuOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The items in the list that drops down. */
  values?: readonly unknown[];
  /** What it shows at the start. Usually nothing. */
  defaultValue?: Printable;
}

export interface OptionMenuUpdate extends UpdateOptions, Pick<OptionMenuOptions, 'disabled' | 'size'> {
  /** What to show. */
  value?: Printable;
  /** The new items. Nothing is chosen, unless you give a `value` too. */
  values?: readonly unknown[];
}

const parse = signature('OptionMenu', ['values', 'defaultValue', 'size'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  values: read.list,
  defaultValue: read.text,
} satisfies Readers<OptionMenuOptions>);

const parseUpdate = signature('OptionMenu.update', ['value', 'values'], {
  ...UPDATE_READERS,
  value: read.text,
  values: read.list,
  disabled: read.flag,
  size: read.extent,
} satisfies Readers<OptionMenuUpdate>);

export class OptionMenuElement<K extends Key = Key> extends ChoiceFieldElement<K, string> {
  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('OptionMenu', 'optionMenu', options, { readonly: true });
    this.setItems(options.values ?? []);
    this.assign(options.defaultValue);
  }

  /** Changes the choice or the items. What you leave out stays as it is. */
  update(value: Printable, options?: OptionMenuUpdate): void;
  update(options: OptionMenuUpdate): void;
  update(...args: unknown[]): void {
    const { value, values, ...options } = parseUpdate(args);
    this.restyle(options);
    if (values) this.setItems(values);
    if (values || value !== undefined) this.assign(value);
  }

  /** The chosen item as text, even if it is a number. It is empty until one is chosen. */
  override get(): string {
    return this.text;
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'select' && this.choose(action.index)) this.changed();
  }
}

/**
 * A button that drops down a list of choices, and shows the chosen one. Its entry in `values` is that choice, as text.
 *
 * @example
 * const window = sg.Window('OptionMenu', [
 *   [sg.Text('Go'), sg.OptionMenu(['north', 'south', 'east', 'west'], 'north', { key: '-WAY-' })],
 *   [sg.Button('Walk')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(`You walk ${values['-WAY-']}.`);
 */
export function OptionMenu<const K extends Key = never>(
  values: readonly unknown[],
  options?: OptionMenuOptions<K>,
): OptionMenuElement<NoInfer<K>>;
export function OptionMenu<const K extends Key = never>(
  values: readonly unknown[],
  defaultValue: Printable,
  options?: OptionMenuOptions<K>,
): OptionMenuElement<NoInfer<K>>;
export function OptionMenu<const K extends Key = never>(options: OptionMenuOptions<K>): OptionMenuElement<NoInfer<K>>;
export function OptionMenu(...args: unknown[]): OptionMenuElement {
  return new OptionMenuElement(args);
}

export { OptionMenu as InputOptionMenu };
