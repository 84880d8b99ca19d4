import type { TextRun } from '../../protocol/controls';
import { display } from '../kernel/inspect';
import { font } from '../options/font';
import * as read from '../options/readers';
import { mayBeOptions, type Parsed, type Readers, signature } from '../options/signature';
import type { Color, ColorPair, FontSpec, Justification } from '../options/types';

/** The options of `print`, in braces after the things to print. */
export interface PrintOptions {
  /** What goes between the things printed. Usually a space. */
  sep?: string;
  /** What goes after them. Usually a line break. */
  end?: string;
  /** The colour of this text. */
  textColor?: Color;
  /** Short for `textColor`. */
  t?: Color;
  /** The colour behind this text. */
  backgroundColor?: Color;
  /** Short for `backgroundColor`. */
  b?: Color;
  /** Both colours at once: `'white on red'` or `['white', 'red']`. One colour alone is the text's. */
  colors?: ColorPair;
  /** Short for `colors`. */
  c?: ColorPair;
  /** The font of this text. */
  font?: FontSpec;
  /** Where these lines sit in the width of the box. */
  justification?: Justification;
  /** `false` leaves the box scrolled where it is. */
  autoscroll?: boolean;
}

/** @internal */
export type RunLook = Omit<TextRun, 'from' | 'to'>;

/** @internal */
export interface Printout {
  text: string;
  look: RunLook;
  autoscroll: boolean;
}

/** @internal */
export const PRINT_READERS = {
  sep: read.text,
  end: read.text,
  textColor: read.color,
  t: read.color,
  backgroundColor: read.color,
  b: read.color,
  colors: read.textColors,
  c: read.textColors,
  font,
  justification: read.justification,
  autoscroll: read.flag,
} satisfies Readers<PrintOptions>;

/** @internal Parts the things to print from the options. An object that names no option is a thing to print. */
export function splitPrintArguments<R extends typeof PRINT_READERS>(
  owner: string,
  args: unknown[],
  readers: R,
): [things: unknown[], options: Parsed<R>] {
  const last = args.at(-1);
  const hasOptions = mayBeOptions(last) && Object.keys(last).some((name) => Object.hasOwn(readers, name));
  return hasOptions ? [args.slice(0, -1), signature(owner, [], readers)([last])] : [args, {}];
}

/** @internal */
export function printout(things: unknown[], options: Parsed<typeof PRINT_READERS>): Printout {
  const { sep = ' ', end = '\n', colors = options.c, autoscroll = true } = options;
  const look = {
    color: options.textColor ?? options.t ?? colors?.color,
    background: options.backgroundColor ?? options.b ?? colors?.background,
    font: options.font,
    justify: options.justification,
  };
  return { text: things.map((thing) => display(thing)).join(sep) + end, look, autoscroll };
}
