import type { Action } from '../../protocol/actions';
import { Element } from '../element';
import { pictureData, pictureFile, pictureOf, pictureSource } from '../images/options';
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
import type { ColorPair, Printable, Size } from '../options/types';
import { autoSize } from './auto-size';

/** A picture on a button. The button's words, if it has any, are written across it. */
export interface ButtonImageOptions {
  /** A PNG, GIF, JPEG or SVG picture in base64. With no words on the button, give it a `tooltip` for screen readers. */
  imageData?: string;
  /** The name of a picture among the program's files. */
  imageFilename?: string;
  /** Either of those two. */
  imageSource?: string;
  /** `[width, height]` of the button in pixels. Usually it fits the picture. */
  imageSize?: Size;
  /** Shrinks the picture: 2 makes it half as wide and half as high. */
  imageSubsample?: number;
  /** Enlarges the picture: 2 makes it twice as wide and twice as high. */
  imageZoom?: number;
}

export interface ButtonOptions<K extends Key = Key>
  extends ElementOptions<K>, ButtonImageOptions, Pick<StyleOptions, 'size' | 's' | 'font'> {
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
  /** The colours while the pointer is over it, written like `buttonColor`. */
  mouseoverColors?: ColorPair;
  /** The colours while it is disabled, written like `buttonColor`. */
  disabledButtonColor?: ColorPair;
  /** Without a `size`, it is as wide as its words. `false` makes it 10 characters wide. */
  autoSizeButton?: boolean;
  /** Not needed: pressing a button is always an event. */
  enableEvents?: boolean;
}

export interface ButtonUpdate
  extends
    UpdateOptions,
    ButtonImageOptions,
    Pick<ButtonOptions, 'buttonColor' | 'disabledButtonColor' | 'disabled' | 'font'> {
  /** The new words. The button's event stays the same. */
  text?: Printable;
}

const USUAL_WIDTH = 10;

const IMAGE_READERS = {
  imageData: pictureData,
  imageFilename: pictureFile,
  imageSource: pictureSource,
  imageSize: read.extent,
  imageSubsample: read.positive,
  imageZoom: read.positive,
} satisfies Readers<ButtonImageOptions>;

/** @internal */
export const BUTTON_READERS = {
  ...ELEMENT_READERS,
  ...IMAGE_READERS,
  size: STYLE_READERS.size,
  font: STYLE_READERS.font,
  buttonText: read.text,
  buttonColor: read.colorPair,
  disabled: read.flag,
  bindReturnKey: read.flag,
  focus: read.flag,
  borderWidth: read.number,
  mouseoverColors: read.colorPair,
  disabledButtonColor: read.colorPair,
  autoSizeButton: read.flag,
  enableEvents: read.flag,
} satisfies Readers<ButtonOptions>;

const parse = signature('Button', ['buttonText'], BUTTON_READERS);

const parseUpdate = signature('Button.update', ['text', 'buttonColor'], {
  ...UPDATE_READERS,
  text: read.text,
  buttonColor: read.colorPair,
  disabled: read.flag,
  ...IMAGE_READERS,
  disabledButtonColor: read.colorPair,
  font: STYLE_READERS.font,
} satisfies Readers<ButtonUpdate>);

export class ButtonElement<K extends Key = Key, V = never> extends Element<K, V> {
  /** @internal */
  private readonly options: Parsed<typeof BUTTON_READERS>;

  /** @internal */
  constructor(options: Parsed<typeof BUTTON_READERS>) {
    const { buttonText = '', buttonColor, borderWidth } = options;
    super('Button', 'button', options, {
      text: buttonText,
      size: options.size ?? autoSize(options.autoSizeButton, USUAL_WIDTH),
      borderWidth,
      hoverColors: options.mouseoverColors,
      disabledColors: options.disabledButtonColor,
      ...buttonColor,
    });
    this.options = options;
    this.showImage(options);
  }

  /** Changes the words or the looks. What you leave out stays as it is. */
  update(text: Printable, options?: ButtonUpdate): void;
  update(options: ButtonUpdate): void;
  update(text: Printable, buttonColor: ColorPair, options?: ButtonUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ text: options.text, disabledColors: options.disabledButtonColor, ...options.buttonColor });
    this.showImage(options);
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

  /** @internal */
  private showImage(options: Parsed<typeof IMAGE_READERS>): void {
    const { imageData: data, imageFilename: filename, imageSource: source } = options;
    const image = pictureOf({ data, filename, source, subsample: options.imageSubsample, zoom: options.imageZoom });
    this.node.set({ image, pixelSize: options.imageSize });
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
