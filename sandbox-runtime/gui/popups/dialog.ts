import { Button } from '../elements/button';
import { Image } from '../elements/image';
import { Push } from '../elements/spacer';
import { Text } from '../elements/text';
import { TIMEOUT_EVENT, WIN_CLOSED } from '../events';
import type { AnyElement, Key, Layout, Row } from '../keys';
import { font } from '../options/font';
import * as read from '../options/readers';
import type { Parsed, Reader, Readers } from '../options/signature';
import type { Color, ColorPair, FontSpec, Pair } from '../options/types';
import { place, type WindowOptions } from '../window/options';
import { waitFor } from '../window/reading';
import { hasUserLeft, type WindowState } from '../window/state';
import { STATE, Window } from '../window/window';

/** The options of every popup. */
export interface DialogOptions extends Pick<
  WindowOptions,
  'icon' | 'keepOnTop' | 'noTitlebar' | 'grabAnywhere' | 'location' | 'relativeLocation' | 'alphaChannel'
> {
  /** The words in the title bar. Without them, the start of the message. */
  title?: string;
  /** A picture above the message: a file name, or base64. */
  image?: string;
  /** The colours of the buttons: `['white', 'green']` or `'white on green'`. */
  buttonColor?: ColorPair;
  /** The colour behind the message, in place of the theme's. */
  backgroundColor?: Color;
  /** The colour of the message, in place of the theme's. */
  textColor?: Color;
  /** The typeface, size and style of the text. */
  font?: FontSpec;
  /** `false` lets the user go on using the other windows meanwhile. */
  modal?: boolean;
}

/** Checks a value now, so that a mistake names the popup, but keeps it as it is for the element that gets it. */
export const checked =
  <T>(reader: Reader<unknown>): Reader<T> =>
  (value, what) => {
    reader(value, what);
    return value as T;
  };

export const DIALOG_READERS = {
  title: read.text,
  image: read.text,
  buttonColor: checked<ColorPair>(read.colorPair),
  backgroundColor: read.color,
  textColor: read.color,
  font: checked<FontSpec>(font),
  modal: read.flag,
  icon: read.text,
  keepOnTop: read.flag,
  noTitlebar: read.flag,
  grabAnywhere: read.flag,
  location: place,
  relativeLocation: checked<Pair>(place),
  alphaChannel: read.number,
} satisfies Readers<DialogOptions>;

export type Look = Parsed<typeof DIALOG_READERS> & {
  /** The window that it was opened from. It closes when that does. */
  parent?: WindowState;
  /** It only informs, so it leaves the keyboard where it is. */
  passive?: boolean;
};

const LINE_WIDTH = 50;
const BUTTON_WIDTH = 8;
const ESCAPE = '-ESCAPE-';
const WINDOW_OPTIONS = [
  'buttonColor',
  'backgroundColor',
  'font',
  'icon',
  'keepOnTop',
  'noTitlebar',
  'grabAnywhere',
  'location',
  'relativeLocation',
  'alphaChannel',
] as const;

/** A message that wraps only if it is too long for a line. */
export function messageText(message: string, { textColor }: Look, lineWidth = LINE_WIDTH): AnyElement {
  const wraps = message.split('\n').some((line) => line.length > lineWidth);
  return Text(message, { textColor, size: wraps ? [lineWidth, null] : undefined });
}

/** Buttons at the right, of which the first answers Enter. */
export function buttonRow(labels: readonly string[], focus = false): Row {
  const buttons = labels.map((label, index) =>
    Button(label, { size: BUTTON_WIDTH, bindReturnKey: index === 0, focus: focus && index === 0 }),
  );
  return [Push(), ...buttons];
}

/** A window that the library opens and reads. The program's own reads, and its event log, never see its events. */
export class Dialog {
  readonly state: WindowState;

  constructor(
    message: string,
    layout: Layout,
    private readonly look: Look,
    extra: WindowOptions = {},
  ) {
    const { title = message.trim().split('\n')[0]?.slice(0, LINE_WIDTH) ?? '', image, modal = true } = look;
    const shared = Object.fromEntries(WINDOW_OPTIONS.map((name) => [name, look[name]]));
    this.state = Window(title, image ? [[Image(image)], ...layout] : layout, { ...shared, modal, ...extra })[STATE];
    this.state.belongsToLibrary = true;
    this.state.node.set({ passive: look.passive });
    this.state.bindings.add('<Escape>', ESCAPE);
  }

  /** The next event. Escape, like the X, gives `WIN_CLOSED`. */
  next(timeout?: number): Promise<Key | null> {
    if (hasUserLeft()) this.close();
    const poll = (): Key | null | undefined => {
      const event = this.state.take()?.event;
      if (event === ESCAPE || this.look.parent?.closed) this.close();
      return this.state.closed ? WIN_CLOSED : event;
    };
    return waitFor(poll, timeout, () => TIMEOUT_EVENT);
  }

  /** Waits for one event, then closes. */
  async once(timeout?: number): Promise<Key | null> {
    const event = await this.next(timeout);
    this.close();
    return event;
  }

  /** Gives each event to `respond`, until that has an answer or the user cancels. */
  async until<Answer>(
    respond: (event: Key) => Answer | undefined | Promise<Answer | undefined>,
  ): Promise<Answer | null> {
    while (true) {
      const event = await this.next();
      const answer = event === WIN_CLOSED || event === 'Cancel' ? null : await respond(event);
      if (answer === undefined) continue;
      this.close();
      return answer;
    }
  }

  close(): void {
    this.state.close();
  }
}
