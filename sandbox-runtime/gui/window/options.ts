import type { Props } from '../../protocol/props';
import type { Key, Loose } from '../keys';
import { layout } from '../layout';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, FontSpec, Justification, Size } from '../options/types';
import { currentPalette } from '../themes/current';

export interface WindowOptions {
  /** `[width, height]` in pixels. Without it, the window fits its contents. */
  size?: Size;
  /** The font of every element that has none of its own. */
  font?: FontSpec;
  /** The colour behind the elements, in place of the theme's. */
  backgroundColor?: Color;
  /** Where each row sits in the window's width. */
  elementJustification?: Justification;
  /** While this window is open, the user cannot use the others. */
  modal?: boolean;
  /** `false` stops the first Input from taking the keyboard when the window opens. */
  useDefaultFocus?: boolean;
  /** Accepted for programs from PySimpleGUI. A window is always ready as soon as it is made. */
  finalize?: boolean;
  /** Anything of your own that you want to keep with the window. */
  metadata?: Loose;
}

export const parseWindow = signature('Window', ['title', 'layout'], {
  title: read.text,
  layout,
  size: read.extent,
  font,
  backgroundColor: read.color,
  elementJustification: read.justification,
  modal: read.flag,
  useDefaultFocus: read.flag,
  finalize: read.flag,
  metadata: read.anything,
} satisfies Readers<WindowOptions & { title: string; layout: unknown }>);

export function windowProps(options: ReturnType<typeof parseWindow>): Props {
  return {
    text: options.title ?? '',
    palette: { ...currentPalette() },
    pixelSize: options.size,
    font: options.font,
    background: options.backgroundColor,
    justify: options.elementJustification,
    modal: options.modal,
  };
}

export interface ReadOptions {
  /** Wait at most this many milliseconds. If nothing happens, the event is `sg.TIMEOUT_EVENT`. */
  timeout?: number | null;
  /** The event to give in place of `sg.TIMEOUT_EVENT`. */
  timeoutKey?: Key;
  /** Close the window after this one read. */
  close?: boolean;
}

export const parseRead = signature('read', ['timeout', 'timeoutKey'], {
  timeout: read.number,
  timeoutKey: read.key,
  close: read.flag,
} satisfies Readers<ReadOptions>);
