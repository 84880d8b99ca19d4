import type { Action } from '../../protocol/actions';
import type { Key } from '../keys';
import {
  colors,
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
import type { Color, Justification, Printable, Size } from '../options/types';
import { textSelection } from './selection';
import { ValueElement } from './value-element';

export interface InputOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The text that it starts with. */
  defaultText?: Printable;
  /** A hint, shown while the box is empty. */
  placeholder?: string;
  /** Show this character in place of each one typed, such as `'*'`. */
  passwordChar?: string;
  /** Where the text sits in the box. */
  justification?: Justification;
  /** The user can select and copy the text, but not change it. */
  readonly?: boolean;
  /** `false` empties the box after each `read`. */
  doNotClear?: boolean;
  /** Start with the keyboard here. */
  focus?: boolean;
  /** The width of the border, in pixels. */
  borderWidth?: number;
  /** The colour of selected text. */
  selectedTextColor?: Color;
  /** The colour behind selected text. */
  selectedBackgroundColor?: Color;
  /** The colour of the text while the box is disabled or read-only. */
  disabledReadonlyTextColor?: Color;
  /** The colour of the box while it is disabled or read-only. */
  disabledReadonlyBackgroundColor?: Color;
}

export interface InputUpdate extends StyleUpdate, Pick<InputOptions, 'disabled' | 'readonly' | 'passwordChar'> {
  /** The new text. */
  value?: Printable;
  /** `true` selects all the text, so that typing replaces it. */
  select?: boolean;
  /** Put the caret after so many characters, or at the `'end'`. */
  moveCursorTo?: number | 'end';
}

const parse = signature('Input', ['defaultText', 'size'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  defaultText: read.text,
  passwordChar: read.text,
  justification: read.justification,
  readonly: read.flag,
  doNotClear: read.flag,
  focus: read.flag,
  borderWidth: read.number,
  placeholder: read.text,
  selectedTextColor: read.color,
  selectedBackgroundColor: read.color,
  disabledReadonlyTextColor: read.color,
  disabledReadonlyBackgroundColor: read.color,
} satisfies Readers<InputOptions>);

const parseUpdate = signature('Input.update', ['value'], {
  ...STYLE_UPDATE_READERS,
  value: read.text,
  disabled: read.flag,
  readonly: read.flag,
  passwordChar: read.text,
  select: read.flag,
  moveCursorTo: (value: unknown, what: string) => (value === 'end' ? Infinity : read.number(value, what)),
} satisfies Readers<InputUpdate>);

export class InputElement<K extends Key = Key> extends ValueElement<K, string> {
  /** @internal */
  private readonly options: ReturnType<typeof parse>;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { defaultText = '', passwordChar, justification, readonly, borderWidth } = options;
    super('Input', 'input', options, {
      value: defaultText,
      mask: passwordChar,
      justify: justification,
      readonly,
      borderWidth,
      placeholder: options.placeholder,
      selectedColors: colors(options.selectedTextColor, options.selectedBackgroundColor),
      disabledColors: colors(options.disabledReadonlyTextColor, options.disabledReadonlyBackgroundColor),
    });
    this.options = options;
  }

  /** Changes the text or the looks. What you leave out stays as it is. */
  update(value: Printable, options?: InputUpdate): void;
  update(options: InputUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ value: options.value, readonly: options.readonly, mask: options.passwordChar });
    const caret = options.moveCursorTo === undefined ? undefined : Math.min(options.moveCursorTo, this.get().length);
    this.node.set({ textSelection: caret === undefined ? textSelection(this.get(), options.select) : [caret, caret] });
  }

  /** The text in the box. It is text even when it looks like a number: convert it with `Number(...)`. */
  get(): string {
    return this.node.props.value ?? '';
  }

  /** @internal */
  override assign(value: unknown): void {
    this.node.set({ value: read.text(value ?? '', 'The text') });
  }

  /** @internal */
  override attached(): void {
    if (this.options.focus) this.setFocus();
  }

  /** @internal */
  override afterRead(): void {
    if (this.options.doNotClear === false && this.get() !== '') this.node.set({ value: '' });
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'key' && action.key === 'Enter') this.owner?.pressReturnButton();
    if (action.type !== 'input' || this.node.props.readonly) return;
    this.node.set({ value: action.text });
    this.changed();
  }
}

/**
 * A box for one line of text. Its entry in `values` is that text.
 *
 * @example
 * const window = sg.Window('Input', [
 *   [sg.Text('Town'), sg.Input('Oslo', { key: '-TOWN-', size: [20, 1] })],
 *   [sg.Button('OK', { bindReturnKey: true })],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-TOWN-']);
 */
export function Input<const K extends Key = never>(options?: InputOptions<K>): InputElement<NoInfer<K>>;
export function Input<const K extends Key = never>(
  defaultText: Printable,
  options?: InputOptions<K>,
): InputElement<NoInfer<K>>;
export function Input<const K extends Key = never>(
  defaultText: Printable,
  size: Size,
  options?: InputOptions<K>,
): InputElement<NoInfer<K>>;
export function Input(...args: unknown[]): InputElement {
  return new InputElement(args);
}

export { Input as I, Input as In, Input as InputText };
