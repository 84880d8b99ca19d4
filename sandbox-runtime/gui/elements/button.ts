import type { Action } from '../../protocol/actions';
import { Element } from '../element';
import type { Key } from '../keys';
import {
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  type StyleOptions,
  UPDATE_READERS,
  type UpdateOptions,
} from '../options/common';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { ColorPair, Printable } from '../options/types';

export interface ButtonOptions<K extends Key = Key>
  extends ElementOptions<K>, Pick<StyleOptions, 'size' | 's' | 'font'> {
  /** The words on the button. */
  buttonText?: Printable;
  /** The colours of the words and of the button: `['white', 'green']` or `'white on green'`. */
  buttonColor?: ColorPair;
  /** `true` greys the button out, and it cannot be pressed. */
  disabled?: boolean;
  /** Enter in any Input presses this button. */
  bindReturnKey?: boolean;
  /** Start with the keyboard here. */
  focus?: boolean;
  /** The width of the border, in pixels. */
  borderWidth?: number;
}

export interface ButtonUpdate extends UpdateOptions, Pick<ButtonOptions, 'buttonColor' | 'disabled'> {
  /** The new words. The button's event stays the same. */
  text?: Printable;
}

/** @internal */
export const BUTTON_READERS = {
  ...ELEMENT_READERS,
  size: STYLE_READERS.size,
  font: STYLE_READERS.font,
  buttonText: read.text,
  buttonColor: read.colorPair,
  disabled: read.flag,
  bindReturnKey: read.flag,
  focus: read.flag,
  borderWidth: read.number,
} satisfies Readers<ButtonOptions>;

const parse = signature('Button', ['buttonText'], BUTTON_READERS);

const parseUpdate = signature('Button.update', ['text', 'buttonColor'], {
  ...UPDATE_READERS,
  text: read.text,
  buttonColor: read.colorPair,
  disabled: read.flag,
} satisfies Readers<ButtonUpdate>);

export class ButtonElement<K extends Key = Key, V = never> extends Element<K, V> {
  /** @internal */
  private readonly options: Parsed<typeof BUTTON_READERS>;

  /** @internal */
  constructor(options: Parsed<typeof BUTTON_READERS>) {
    const { buttonText = '', buttonColor, borderWidth } = options;
    super('Button', 'button', options, { text: buttonText, borderWidth, ...buttonColor });
    this.options = options;
  }

  /** Changes the words or the looks. What you leave out stays as it is. */
  update(text: Printable, options?: ButtonUpdate): void;
  update(options: ButtonUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ text: options.text, ...options.buttonColor });
  }

  /** The words on the button now. */
  getText(): string {
    return this.node.props.text ?? '';
  }

  /** Presses the button as the user would. Its event comes with the next `read`. */
  click(): void {
    if (!this.node.props.disabled) this.pressed();
  }

  /** @internal */
  protected pressed(): void {
    this.raise();
  }

  /** @internal */
  override defaultKey(): Key {
    return this.getText();
  }

  /** @internal */
  override attached(): void {
    if (this.options.focus) this.setFocus();
  }

  /** @internal */
  override answerReturnKey(): boolean {
    const answers = Boolean(this.options.bindReturnKey) && this.isShown() && !this.node.props.disabled;
    if (answers) this.pressed();
    return answers;
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'click') this.pressed();
  }
}

/** The key of a button that was given none: its text. */
export type TextAsKey<T> = T extends string ? T : T extends number ? `${T}` : string;

/**
 * A button. Pressing it makes `read` return, with the button's key as the event, or its text if it has no key.
 *
 * @example
 * const window = sg.Window('Button', [
 *   [sg.Button('Yes'), sg.Button('No', { buttonColor: 'white on firebrick' })],
 * ]);
 * const [event] = await window.read({ close: true });
 * console.log(event);
 */
export function Button<const T extends Printable = '', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: ButtonOptions<K>,
): ButtonElement<NoInfer<K>>;
export function Button<const K extends Key = string>(options: ButtonOptions<K>): ButtonElement<NoInfer<K>>;
export function Button(...args: unknown[]): ButtonElement {
  return new ButtonElement(parse(args));
}

export { Button as B, Button as Btn };
