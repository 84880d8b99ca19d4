import type { Props } from '../../protocol/props';
import { Element, NEXT_NUMBER } from '../element';
import { flushNodes } from '../kernel/nodes';
import { redirectOutput, type Stream } from '../kernel/output';
import type { Key } from '../keys';
import {
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  STYLE_UPDATE_READERS,
  type StyleOptions,
  type StyleUpdate,
} from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { Color, FontSpec, Justification, Printable } from '../options/types';
import { PRINT_READERS, type PrintOptions, type Printout, printout, splitPrintArguments } from './printing';
import { redrawNowAndThen } from './redraw';
import { scrollToFraction } from './selection';
import { StyledText } from './styled-text';

/** The options that Multiline and Output share. */
export interface TextBoxOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions {
  /** `false` keeps each line whole, and lets the box scroll sideways. */
  wrapLines?: boolean;
  /** The same as `wrapLines: false`. */
  horizontalScroll?: boolean;
  /** Hide the scroll bar. The wheel and the arrow keys still scroll. */
  noScrollbar?: boolean;
  /** Do not scroll to new text while the user is reading further up. */
  autoscrollOnlyAtBottom?: boolean;
  /** What `console.log` sends to this box goes to the output pane as well. */
  echoStdoutStderr?: boolean;
  /** The width of the border, in pixels. */
  borderWidth?: number;
}

export interface TextBoxUpdate extends StyleUpdate {
  /** The new text. */
  value?: Printable;
  /** Add `value` to the end of the text, rather than replacing it. */
  append?: boolean;
  /** The colour of `value` alone. */
  textColorForValue?: Color;
  /** The colour behind `value` alone. */
  backgroundColorForValue?: Color;
  /** The font of `value` alone. */
  fontForValue?: FontSpec;
  /** Where the lines of `value` sit in the width of the box. */
  justification?: Justification;
  /** Whether to scroll to the end, now and after later updates. */
  autoscroll?: boolean;
  /** `true` stops the user from changing the text. It can still be scrolled and copied. */
  disabled?: boolean;
}

/** @internal */
export const TEXT_BOX_READERS = {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  wrapLines: read.flag,
  horizontalScroll: read.flag,
  noScrollbar: read.flag,
  autoscrollOnlyAtBottom: read.flag,
  echoStdoutStderr: read.flag,
  borderWidth: read.number,
} satisfies Readers<TextBoxOptions>;

const UPDATE_READERS = {
  ...STYLE_UPDATE_READERS,
  value: read.text,
  append: read.flag,
  textColorForValue: read.color,
  backgroundColorForValue: read.color,
  fontForValue: font,
  justification: read.justification,
  autoscroll: read.flag,
  disabled: read.flag,
} satisfies Readers<TextBoxUpdate>;

type Settings = Parsed<typeof TEXT_BOX_READERS> & { autoscroll?: boolean; autoRefresh?: boolean; rstrip?: boolean };

/** A box with several lines of text, which a program can print to. */
export abstract class TextBoxElement<K extends Key, V> extends Element<K, V> {
  /** @internal */
  protected readonly content = new StyledText(this.node);
  /** @internal */
  private readonly settings: Settings;
  /** @internal */
  private readonly reroutes = new Map<Stream, () => void>();

  /** @internal Its window has closed, so nobody would see what is printed here. */
  private isGone = false;

  /** @internal */
  constructor(typeName: string, settings: Settings, props: Props) {
    const { wrapLines, horizontalScroll, noScrollbar, borderWidth } = settings;
    const scrolls = horizontalScroll || wrapLines === false ? 'both' : undefined;
    super(typeName, 'multiline', settings, { value: '', scrolls, noScrollbar, borderWidth, ...props });
    this.settings = settings;
  }

  /** Replaces the text, or with `append: true` adds to it. What you leave out stays as it is. */
  update(value: Printable, options?: TextBoxUpdate): void;
  update(options: TextBoxUpdate): void;
  update(...args: unknown[]): void {
    const options = signature(`${this.typeName}.update`, ['value'], UPDATE_READERS)(args);
    const { value, textColorForValue: color, backgroundColorForValue: background } = options;
    const look = { color, background, font: options.fontForValue, justify: options.justification };
    this.restyle(options);
    this.settings.autoscroll = options.autoscroll ?? this.settings.autoscroll;
    if (value !== undefined) this.content[options.append ? 'append' : 'replace'](value, look);
    this.showChange(this.settings.autoscroll === true && (value !== undefined || options.autoscroll === true));
  }

  /**
   * Adds a line to the end, as `console.log` would print it, and scrolls there.
   *
   * ```ts
   * window['-LOG-'].print('Saved', 3, 'files', { textColor: 'green' });
   * ```
   */
  print(...thingsThenOptions: (Printable | PrintOptions)[]): void;
  print(...things: unknown[]): void;
  print(...args: unknown[]): void {
    this.write(printout(...splitPrintArguments(`${this.typeName}.print`, args, PRINT_READERS)));
  }

  /** All the text in the box, without the spaces and line breaks at its end. */
  get(): string {
    return this.settings.rstrip === false ? this.content.text : this.content.text.trimEnd();
  }

  /** Scrolls the text: 0 is the top and 1 is the bottom. */
  setVscrollPosition(fraction: number): void {
    scrollToFraction(this.node, fraction);
  }

  /** From now on, `console.log` prints in this box. */
  rerouteStdoutToHere(): void {
    this.reroute('out');
  }

  /** From now on, `console.error` and `console.warn` print in this box. */
  rerouteStderrToHere(): void {
    this.reroute('err');
  }

  /** Sends `console.log` back to where it printed before. */
  restoreStdout(): void {
    this.reroutes.get('out')?.();
  }

  /** Sends `console.error` and `console.warn` back to where they printed before. */
  restoreStderr(): void {
    this.reroutes.get('err')?.();
  }

  /** @internal */
  write({ text, look, autoscroll }: Printout): void {
    this.content.append(text, look);
    this.showChange(autoscroll);
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  override assign(value: unknown): void {
    this.content.replace(read.text(value ?? '', 'The text'));
  }

  /** @internal */
  override detached(): void {
    this.isGone = true;
    for (const restore of this.reroutes.values()) restore();
  }

  /** @internal */
  private showChange(scroll: boolean): void {
    if (scroll) this.node.set({ scrollTo: { fraction: 1, ifAtEnd: this.settings.autoscrollOnlyAtBottom } });
    if (this.settings.autoRefresh) flushNodes();
  }

  /** @internal */
  private reroute(stream: Stream): void {
    this.reroutes.get(stream)?.();
    if (this.isGone) return;
    const take = (text: string): boolean => {
      this.write({ text, look: {}, autoscroll: true });
      redrawNowAndThen();
      return this.settings.echoStdoutStderr === true;
    };
    this.reroutes.set(stream, redirectOutput(take, [stream]));
  }
}
