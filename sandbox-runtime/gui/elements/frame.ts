import type { Props } from '../../protocol/props';
import type { ElementsOf, Key, Rows } from '../keys';
import { layout } from '../layout';
import { UPDATE_READERS, type UpdateOptions } from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Choice, Color, FontSpec, Justification, Printable, Relief } from '../options/types';
import { CONTAINER_READERS, ContainerElement, type ContainerOptions } from './container';

export interface FrameOptions<K extends Key = Key> extends ContainerOptions<K> {
  /** The words on the border. `''` gives a plain border. */
  title?: Printable;
  /** The colour of the title. */
  titleColor?: Color;
  /** Where the title sits, as a point of the compass: see `sg.TITLE_LOCATION_TOP` and the constants beside it. */
  titleLocation?: Choice<'nw' | 'n' | 'ne' | 'sw' | 's' | 'se' | 'w' | 'e'>;
  /** The font of the title. */
  font?: FontSpec;
  /** The style of the border. */
  relief?: Relief;
  /** The width of the border, in pixels. 0 hides it. */
  borderWidth?: number;
  /** The width of a plain, solid border, in pixels. */
  borderWidthNoRelief?: number;
  /** Where each of its rows sits in the frame's width. */
  elementJustification?: Justification;
}

export interface FrameUpdate extends UpdateOptions {
  /** The new title. */
  value?: Printable;
}

const compassPoint = read.oneOf('n', 's', 'w', 'e', 'nw', 'ne', 'sw', 'se', 'wn', 'ws', 'en', 'es');
const SIDES: Record<string, Props['titleSide']> = { n: 'top', s: 'bottom', w: 'left', e: 'right' };
const ALIGNMENTS: Record<string, Props['titleAlign']> = { n: 'start', w: 'start', s: 'end', e: 'end' };

const parse = signature('Frame', ['title', 'layout'], {
  ...CONTAINER_READERS,
  layout,
  title: read.text,
  titleColor: read.color,
  titleLocation: compassPoint,
  font,
  relief: read.relief,
  borderWidth: read.number,
  borderWidthNoRelief: read.number,
  elementJustification: read.justification,
} satisfies Readers<FrameOptions & { layout: Rows }>);

const parseUpdate = signature('Frame.update', ['value'], {
  ...UPDATE_READERS,
  value: read.text,
} satisfies Readers<FrameUpdate>);

export class FrameElement<K extends Key = Key, C = unknown> extends ContainerElement<K, never, C> {
  /** @internal */
  constructor(args: unknown[]) {
    if (Array.isArray(args[0])) {
      throw read.wrongValue('The title of Frame', 'text', args[0], "The title comes first: sg.Frame('Title', layout).");
    }
    const { font, titleLocation = 'nw', borderWidthNoRelief: solidWidth, ...options } = parse(args);
    super('Frame', 'frame', options, {
      text: options.title ?? '',
      headingLook: { color: options.titleColor, font },
      titleSide: SIDES[titleLocation.charAt(0)],
      titleAlign: ALIGNMENTS[titleLocation.charAt(1)] ?? 'center',
      relief: solidWidth === undefined ? options.relief : 'solid',
      borderWidth: solidWidth ?? options.borderWidth,
      justify: options.elementJustification,
    });
    this.setRows(options.layout ?? []);
  }

  /** Changes the title, or shows or hides the frame with everything in it. */
  override update(value: Printable, options?: FrameUpdate): void;
  override update(options: FrameUpdate): void;
  override update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ text: options.value });
  }
}

/**
 * A border with a title, round elements that belong together. It has a layout of its own.
 *
 * @example
 * const toppings = sg.Frame('Toppings', [[sg.Checkbox('Cheese')], [sg.Checkbox('Mushrooms')]]);
 * await sg.Window('Frame', [[toppings], [sg.Button('Order')]]).read({ close: true });
 */
export function Frame<L extends Rows, const K extends Key = never>(
  title: string | number,
  layout: L,
  options?: FrameOptions<K>,
): FrameElement<NoInfer<K>, ElementsOf<L>>;
export function Frame<L extends Rows, const K extends Key = never>(
  title: string | number,
  options: FrameOptions<K> & { layout: L },
): FrameElement<NoInfer<K>, ElementsOf<L>>;
export function Frame<L extends Rows, const K extends Key = never>(
  options: FrameOptions<K> & { layout: L },
): FrameElement<NoInfer<K>, ElementsOf<L>>;
export function Frame(...args: unknown[]): FrameElement {
  return new FrameElement(args);
}

export { Frame as Fr };
