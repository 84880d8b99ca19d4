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
import { ChoiceFieldElement } from './choice-field';
import type { ComboValue } from './combo';

export interface SpinOptions<K extends Key = Key, T = unknown, R extends boolean = boolean>
  extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The items that the arrows step through. */
  values?: readonly T[];
  /** What it shows at the start. Usually the first item. */
  initialValue?: unknown;
  /** `true` lets the user only use the arrows, not type. */
  readonly?: R;
  /** After the last item comes the first again. */
  wrap?: boolean;
  /** Make Enter an event. `enableEvents` reports only the arrows. */
  bindReturnKey?: boolean;
  /** The colour behind the arrows. */
  buttonBackgroundColor?: Color;
}

export interface SpinUpdate extends StyleUpdate, Pick<SpinOptions, 'disabled' | 'readonly'> {
  /** What to show. */
  value?: unknown;
  /** The new items. If the one shown is not among them, the first is shown. */
  values?: readonly unknown[];
}

const parse = signature('Spin', ['values', 'initialValue'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  values: read.list,
  initialValue: read.anything,
  readonly: read.flag,
  wrap: read.flag,
  bindReturnKey: read.flag,
  buttonBackgroundColor: read.color,
} satisfies Readers<SpinOptions>);

const parseUpdate = signature('Spin.update', ['value', 'values'], {
  ...STYLE_UPDATE_READERS,
  value: read.anything,
  values: read.list,
  disabled: read.flag,
  readonly: read.flag,
} satisfies Readers<SpinUpdate>);

export class SpinElement<K extends Key = Key, V = unknown> extends ChoiceFieldElement<K, V> {
  /** @internal */
  private readonly options: ReturnType<typeof parse>;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { values = [], initialValue = values[0], readonly, buttonBackgroundColor: background } = options;
    super('Spin', 'spin', options, { readonly, headingLook: { background } });
    this.options = options;
    this.setItems(values);
    this.assign(initialValue);
  }

  /** Changes what it shows, its items or its looks. What you leave out stays as it is. */
  update(value: Printable, options?: SpinUpdate): void;
  update(options: SpinUpdate): void;
  update(...args: unknown[]): void {
    const { value, values, ...options } = parseUpdate(args);
    this.restyle(options);
    this.node.set({ readonly: options.readonly });
    if (values) this.setItems(values);
    if (values && this.index < 0) this.assign(values[0]);
    if (value !== undefined) this.assign(value);
  }

  /** @internal */
  override handle(action: Action): void {
    this.takeTyping(action);
    if (action.type === 'key' && action.key === 'Enter' && this.options.bindReturnKey) this.raise();
    if (action.type !== 'spin') return;
    const next = this.indexAfter(Math.sign(action.by));
    if (next !== this.index && this.choose(next)) this.changed();
  }

  /** @internal */
  private indexAfter(step: number): number {
    const { index, items, text } = this;
    if (index >= 0) return this.options.wrap ? (index + step + items.length) % items.length : index + step;
    // From a typed number that is not in the list, an arrow goes to the nearest one that is.
    if (text.trim() === '' || Number.isNaN(Number(text))) return 0;
    if (step < 0)
      return Math.max(
        0,
        items.findLastIndex((item) => Number(item) < Number(text)),
      );
    const above = items.findIndex((item) => Number(item) > Number(text));
    return above < 0 ? items.length - 1 : above;
  }
}

/**
 * A box with two arrows that step through a list. Its entry in `values` is the item shown, or the text if the user has
 * typed something else.
 *
 * @example
 * const window = sg.Window('Spin', [
 *   [sg.Text('Tickets'), sg.Spin([1, 2, 3, 4, 5, 6], 2, { key: '-COUNT-', readonly: true })],
 *   [sg.Button('Buy')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(`That comes to £${values['-COUNT-'] * 8}.`);
 */
export function Spin<T, const K extends Key = never, R extends boolean = false>(
  values: readonly T[],
  options?: SpinOptions<K, T, R>,
): SpinElement<NoInfer<K>, ComboValue<T, R, T>>;
export function Spin<T, const K extends Key = never, R extends boolean = false>(
  values: readonly T[],
  initialValue: Printable,
  options?: SpinOptions<K, T, R>,
): SpinElement<NoInfer<K>, ComboValue<T, R, T>>;
export function Spin<T, const K extends Key = never, R extends boolean = false>(
  options: SpinOptions<K, T, R>,
): SpinElement<NoInfer<K>, ComboValue<T, R, T>>;
export function Spin(...args: unknown[]): SpinElement {
  return new SpinElement(args);
}

export { Spin as Sp };
