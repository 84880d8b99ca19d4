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
import type { Color, Printable, Size } from '../options/types';
import { autoSize, INPUT_WIDTH } from './auto-size';
import { ChoiceFieldElement } from './choice-field';
import { checkIndex, type ItemOf, textSelection } from './selection';

export interface ComboOptions<K extends Key = Key, T = unknown, R extends boolean = boolean, D = unknown>
  extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The items in the list that drops down. */
  values?: readonly T[];
  /** What it shows at the start. Usually nothing. */
  defaultValue?: D;
  /** `true` lets the user only choose from the list, not type. */
  readonly?: R;
  /** `[width, height]`: the width in characters, and how many items the list shows before it scrolls. */
  size?: Size;
  /** Without a `size`, it is as wide as its longest item. `false` makes it as wide as an Input. */
  autoSizeText?: boolean;
  /** A hint, shown while the box is empty. */
  placeholder?: string;
  /** Make each keystroke an event. `enableEvents` reports only choices from the list. */
  enablePerCharEvents?: boolean;
  /** Make Enter an event. */
  bindReturnKey?: boolean;
  /** The colour behind the arrow. */
  buttonBackgroundColor?: Color;
  /** The colour of the arrow. */
  buttonArrowColor?: Color;
}

export interface ComboUpdate extends StyleUpdate, Pick<ComboOptions, 'disabled' | 'readonly' | 'size'> {
  /** What to show. It need not be in the list. */
  value?: unknown;
  /** The new items. The box is emptied, unless you give a `value` too. */
  values?: readonly unknown[];
  /** Show the item at this index. */
  setToIndex?: number;
  /** `true` selects all the text, so that typing replaces it. */
  select?: boolean;
}

/** One of the items `T`; or any text, unless it is read-only (`R`); or empty, unless it has a default (`D`). */
export type ComboValue<T, R, D> = [R] extends [true]
  ? ItemOf<T> | ([D] extends [never] ? '' : never)
  : ItemOf<T> | string;

const parse = signature('Combo', ['values', 'defaultValue', 'size'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  values: read.list,
  defaultValue: read.anything,
  readonly: read.flag,
  autoSizeText: read.flag,
  placeholder: read.text,
  enablePerCharEvents: read.flag,
  bindReturnKey: read.flag,
  buttonBackgroundColor: read.color,
  buttonArrowColor: read.color,
} satisfies Readers<ComboOptions>);

const parseUpdate = signature('Combo.update', ['value', 'values'], {
  ...STYLE_UPDATE_READERS,
  value: read.anything,
  values: read.list,
  setToIndex: read.number,
  disabled: read.flag,
  readonly: read.flag,
  size: read.extent,
  select: read.flag,
} satisfies Readers<ComboUpdate>);

export class ComboElement<K extends Key = Key, V = unknown> extends ChoiceFieldElement<K, V> {
  /** @internal */
  private readonly options: ReturnType<typeof parse>;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('Combo', 'combo', options, {
      size: options.size ?? autoSize(options.autoSizeText, INPUT_WIDTH),
      readonly: options.readonly,
      placeholder: options.placeholder,
      headingLook: { color: options.buttonArrowColor, background: options.buttonBackgroundColor },
    });
    this.options = options;
    this.setItems(options.values ?? []);
    this.assign(options.defaultValue);
  }

  /** Changes what it shows, its items or its looks. What you leave out stays as it is. */
  update(value: Printable, options?: ComboUpdate): void;
  update(options: ComboUpdate): void;
  update(value: Printable, values: readonly unknown[], options?: ComboUpdate): void;
  update(...args: unknown[]): void {
    const { value, values, setToIndex, ...options } = parseUpdate(args);
    if (setToIndex !== undefined) checkIndex(setToIndex, (values ?? this.items).length, 'Combo');
    this.restyle(options);
    this.node.set({ readonly: options.readonly });
    if (values) this.setItems(values);
    if (values || value !== undefined) this.assign(value);
    if (setToIndex !== undefined) this.choose(setToIndex);
    this.node.set({ textSelection: textSelection(this.text, options.select) });
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'select' && this.choose(action.index)) this.changed();
    if (this.takeTyping(action) && this.options.enablePerCharEvents) this.raise();
    if (action.type === 'key' && action.key === 'Enter' && this.options.bindReturnKey) this.raise();
  }
}

/**
 * A box with a list that drops down. The user chooses an item, or types something else unless it is `readonly`. Its
 * entry in `values` is the item or the text.
 *
 * @example
 * const window = sg.Window('Combo', [
 *   [sg.Text('Size'), sg.Combo(['Small', 'Medium', 'Large'], 'Medium', { key: '-SIZE-', readonly: true })],
 *   [sg.Button('Order')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-SIZE-']);
 */
export function Combo<T, const K extends Key = never, R extends boolean = false, D = never>(
  values: readonly T[],
  options?: ComboOptions<K, T, R, D>,
): ComboElement<NoInfer<K>, ComboValue<T, R, D>>;
export function Combo<T, const K extends Key = never, R extends boolean = false>(
  values: readonly T[],
  defaultValue: Printable,
  options?: ComboOptions<K, T, R>,
): ComboElement<NoInfer<K>, ComboValue<T, R, T>>;
export function Combo<T, const K extends Key = never, R extends boolean = false, D = never>(
  options: ComboOptions<K, T, R, D>,
): ComboElement<NoInfer<K>, ComboValue<T, R, D>>;
export function Combo(...args: unknown[]): ComboElement {
  return new ComboElement(args);
}

export { Combo as DD, Combo as Drop, Combo as DropDown, Combo as InputCombo };
