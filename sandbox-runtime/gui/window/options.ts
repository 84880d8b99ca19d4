import { pictureSource } from '../images/options';
import type { Key, Loose } from '../keys';
import { layout } from '../layout';
import { type MenuDefinition, popupMenu } from '../menus/definition';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { Color, ColorPair, FontSpec, Justification, Padding, Pair, Size } from '../options/types';
import type { Point } from '../../protocol/props';

/** The options that one window can be given, and that `setOptions` can give to all. */
export interface SharedWindowOptions {
  /** The font of every element that has none of its own. */
  font?: FontSpec;
  /** The colour behind the elements, in place of the theme's. */
  backgroundColor?: Color;
  /** The colours of every button that has none of its own: `['white', 'green']` or `'white on green'`. */
  buttonColor?: ColorPair;
  /** The space between the window's edge and its elements: `[horizontal, vertical]` in pixels. */
  margins?: Padding;
  /** The `pad` of every element that has none of its own. */
  elementPadding?: Padding;
  /** `false` gives each Text without a size the usual size of an Input, so that labels line up. */
  autoSizeText?: boolean;
  /** `false` makes all the buttons without a size equally wide. */
  autoSizeButtons?: boolean;
  /** Where the words sit in every Text and Input that does not say. */
  textJustification?: Justification;
  /** A small picture in the title bar: in base64, or the name of its file. */
  icon?: string;
  /** From 0, invisible, to 1, solid. */
  alphaChannel?: number;
  /** Stay in front of the program's other windows. */
  keepOnTop?: boolean;
  /** Draw the title bar in the colours of the buttons, or in those of the other `titlebar…` options. */
  useCustomTitlebar?: boolean;
  /** The colour of the title. */
  titlebarTextColor?: Color;
  /** The colour of the title bar. */
  titlebarBackgroundColor?: Color;
  /** The font of the title. */
  titlebarFont?: FontSpec;
  /** Accepted for programs from PySimpleGUI. It concerns only Tk, and changes nothing. */
  useTtkButtons?: boolean;
  /** Accepted for programs from PySimpleGUI. It concerns only Tk, and changes nothing. */
  ttkTheme?: string;
}

export interface WindowOptions extends SharedWindowOptions {
  /** `[width, height]` in pixels. Without it, the window fits its contents. */
  size?: Size;
  /** `[x, y]` of the top left corner, in pixels from that of the desktop. The window is always kept in sight. */
  location?: readonly (number | null)[];
  /** `[x, y]` in pixels from where the window would otherwise open. */
  relativeLocation?: Pair;
  /** Open where the user left a window with this title the last time. The place is kept in the user settings. */
  autoSaveLocation?: boolean;
  /** Where each row sits in the window's width. */
  elementJustification?: Justification;
  /** The `size` of every Input and Multiline that has none of its own. */
  defaultElementSize?: Size;
  /** The `size` of the buttons when `autoSizeButtons` is `false`. */
  defaultButtonElementSize?: Size;
  /** The `borderWidth` of every button and field that has none of its own. */
  borderDepth?: number;
  /** Leave out the title bar. Give the user another way to close the window, and `grabAnywhere` to move it. */
  noTitlebar?: boolean;
  /** Let the user move the window by dragging any part of it that is not a control. */
  grabAnywhere?: boolean;
  /** Let the user resize, maximize and minimize the window. Elements with `expandX` or `expandY` grow with it. */
  resizable?: boolean;
  /** Make the window's background see-through. The colour must be that of the background. */
  transparentColor?: Color;
  /** While this window is open, the user cannot use the others. */
  modal?: boolean;
  /** The X in the title bar does nothing. */
  disableClose?: boolean;
  /** Leave out the button that minimizes a resizable window. */
  disableMinimize?: boolean;
  /** Close by itself after `autoCloseDuration`. */
  autoClose?: boolean;
  /** How many seconds a window with `autoClose` stays open. Without it, 3. */
  autoCloseDuration?: number;
  /** The X does not close the window, but gives the event `sg.WINDOW_CLOSE_ATTEMPTED_EVENT`. */
  enableCloseAttemptedEvent?: boolean;
  /** Moving or resizing the window gives the event `sg.WINDOW_CONFIG_EVENT`. */
  enableWindowConfigEvents?: boolean;
  /** Every key is an event, such as `'a'`, `'Enter'` or `'ArrowLeft'`, and so is `'MouseWheel:Up'` or `':Down'`. */
  returnKeyboardEvents?: boolean;
  /** `false` stops the first Input from taking the keyboard when the window opens. */
  useDefaultFocus?: boolean;
  /** Print the event and values of every `read`, except timeouts. */
  printEventValues?: boolean;
  /** The menu that a right click opens: `['', ['Refresh', 'Exit']]`. The chosen item is the event. */
  rightClickMenu?: MenuDefinition;
  /** Let the user tear right-click menus off, to keep them open. */
  rightClickMenuTearoff?: boolean;
  /** The colour of the items in right-click menus. */
  rightClickMenuTextColor?: Color;
  /** The colour behind the items in right-click menus. */
  rightClickMenuBackgroundColor?: Color;
  /** The font of right-click menus. */
  rightClickMenuFont?: FontSpec;
  /** Accepted for programs from PySimpleGUI. A window is always ready as soon as it is made. */
  finalize?: boolean;
  /** Accepted for programs from PySimpleGUI. It concerns only Tk, and changes nothing. */
  forceToplevel?: boolean;
  /** Accepted for programs from PySimpleGUI, where it binds Tk's Break key. The debugger is always available. */
  debuggerEnabled?: boolean;
  /** Anything of your own that you want to keep with the window. */
  metadata?: Loose;
}

/** @internal */
export const alpha: Reader<number> = (value, what) => {
  const number = read.number(value, what);
  if (number >= 0 && number <= 1) return number;
  throw read.wrongValue(what, 'from 0 to 1', value);
};

/** @internal `[null, null]` is PySimpleGUI's way to say "wherever you like". */
export const place: Reader<Point | undefined> = (value, what) =>
  Array.isArray(value) && value.length === 2 && value.every((side) => side === null)
    ? undefined
    : read.pair(value, what);

/** @internal */
export const SHARED_WINDOW_READERS = {
  font,
  backgroundColor: read.color,
  buttonColor: read.colorPair,
  margins: read.padding,
  elementPadding: read.padding,
  autoSizeText: read.flag,
  autoSizeButtons: read.flag,
  textJustification: read.justification,
  icon: pictureSource,
  alphaChannel: alpha,
  keepOnTop: read.flag,
  useCustomTitlebar: read.flag,
  titlebarTextColor: read.color,
  titlebarBackgroundColor: read.color,
  titlebarFont: font,
  useTtkButtons: read.flag,
  ttkTheme: read.text,
} satisfies Readers<SharedWindowOptions>;

/** @internal */
export const parseWindow = signature('Window', ['title', 'layout'], {
  ...SHARED_WINDOW_READERS,
  title: read.text,
  layout,
  size: read.extent,
  location: place,
  relativeLocation: place,
  autoSaveLocation: read.flag,
  elementJustification: read.justification,
  defaultElementSize: read.extent,
  defaultButtonElementSize: read.extent,
  borderDepth: read.number,
  noTitlebar: read.flag,
  grabAnywhere: read.flag,
  resizable: read.flag,
  transparentColor: read.color,
  modal: read.flag,
  disableClose: read.flag,
  disableMinimize: read.flag,
  autoClose: read.flag,
  autoCloseDuration: read.number,
  enableCloseAttemptedEvent: read.flag,
  enableWindowConfigEvents: read.flag,
  returnKeyboardEvents: read.flag,
  useDefaultFocus: read.flag,
  printEventValues: read.flag,
  rightClickMenu: popupMenu,
  rightClickMenuTearoff: read.flag,
  rightClickMenuTextColor: read.color,
  rightClickMenuBackgroundColor: read.color,
  rightClickMenuFont: font,
  finalize: read.flag,
  forceToplevel: read.flag,
  debuggerEnabled: read.flag,
  metadata: read.anything,
} satisfies Readers<WindowOptions & { title: string; layout: unknown }>);

/** @internal A window's own options, over those of `setOptions`. */
export type WindowSettings = ReturnType<typeof parseWindow> & { tooltipTime?: number; elementBackgroundColor?: string };

export interface ReadOptions {
  /** Wait at most this many milliseconds. If nothing happens, the event is `sg.TIMEOUT_EVENT`. */
  timeout?: number | null;
  /** The event to give in place of `sg.TIMEOUT_EVENT`. */
  timeoutKey?: Key;
  /** Close the window after this one read. */
  close?: boolean;
}

/** @internal */
export const parseRead = signature('read', ['timeout', 'timeoutKey'], {
  timeout: read.number,
  timeoutKey: read.key,
  close: read.flag,
} satisfies Readers<ReadOptions>);
