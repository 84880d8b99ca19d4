import { Text } from '../elements/text';
import { Button } from '../elements/button';
import type { AnyElement, Layout, Row } from '../keys';
import { font } from '../options/font';
import * as read from '../options/readers';
import type { Parsed, Reader, Readers } from '../options/signature';
import type { Color, ColorPair, FontSpec } from '../options/types';
import { Window } from '../window/window';

/** The options of every popup. */
export interface DialogOptions {
  /** The words in the title bar. */
  title?: string;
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
  buttonColor: checked<ColorPair>(read.colorPair),
  backgroundColor: read.color,
  textColor: read.color,
  font: checked<FontSpec>(font),
  modal: read.flag,
} satisfies Readers<DialogOptions>;

export type Look = Parsed<typeof DIALOG_READERS>;

const LINE_WIDTH = 60;
const BUTTON_WIDTH = 7;

/** A message that wraps only if it is too long for a line. */
export function messageText(message: string, { textColor }: Look, lineWidth = LINE_WIDTH): AnyElement {
  const wraps = message.split('\n').some((line) => line.length > lineWidth);
  return Text(message, { textColor, size: wraps ? [lineWidth, null] : undefined });
}

/** The first button answers Enter. */
export function buttonRow(labels: readonly string[], { buttonColor }: Look, focus = false): Row {
  return labels.map((label, index) =>
    Button(label, { buttonColor, size: BUTTON_WIDTH, bindReturnKey: index === 0, focus: focus && index === 0 }),
  );
}

/** Opens the window of a popup. Without a title, it takes the first line of `message`. */
export function openDialog(message: string, layout: Layout, look: Look): Window {
  const {
    title = message.trim().split('\n')[0]?.slice(0, LINE_WIDTH) ?? '',
    backgroundColor,
    font,
    modal = true,
  } = look;
  return Window(title, layout, { backgroundColor, font, modal });
}
