import { Element } from '../element';
import type { ElementsOf, Key, Rows } from '../keys';
import { layout } from '../layout';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Alignment, Color, Justification, Size } from '../options/types';

export interface ColumnOptions<K extends Key = Key> extends ElementOptions<K> {
  /** `[width, height]` in pixels. Without it, the column fits its contents. */
  size?: Size;
  /** Short for `size`. */
  s?: Size;
  /** The colour behind its elements. */
  backgroundColor?: Color;
  /** Where each of its rows sits in the column's width. */
  elementJustification?: Justification;
  /** Where the column sits in the height of its own row. */
  verticalAlignment?: Alignment;
  /** Let the user move the window by dragging the column. */
  grab?: boolean;
}

const parse = signature('Column', ['layout'], {
  ...ELEMENT_READERS,
  layout,
  size: read.extent,
  backgroundColor: read.color,
  elementJustification: read.justification,
  verticalAlignment: read.alignment,
  grab: read.flag,
} satisfies Readers<ColumnOptions & { layout: Rows }>);

const parseUpdate = signature('Column.update', ['visible'], UPDATE_READERS);

export class ColumnElement<K extends Key = Key, C = unknown> extends Element<K, never, C> {
  /** @internal */
  constructor(args: unknown[]) {
    const { size, layout = [], ...options } = parse(args);
    const { elementJustification: justify, verticalAlignment: align, grab } = options;
    super('Column', 'column', options, { pixelSize: size, justify, align, grab });
    this.setRows(layout);
  }

  /** Shows or hides the column, with everything in it. */
  update(options: UpdateOptions): void;
  update(...args: unknown[]): void {
    this.restyle(parseUpdate(args));
  }

  /** @internal */
  protected override sizeProp(): 'pixelSize' {
    return 'pixelSize';
  }
}

/**
 * A layout inside a layout: rows of its own that take one place in a row of the window.
 *
 * @example
 * const buttons = sg.Column([[sg.Button('Up')], [sg.Button('Down')]]);
 * await sg.Window('Column', [[sg.Text('Beside both buttons'), buttons]]).read({ close: true });
 */
export function Column<L extends Rows, const K extends Key = never>(
  layout: L,
  options?: ColumnOptions<K>,
): ColumnElement<NoInfer<K>, NoInfer<ElementsOf<L>>>;
export function Column<L extends Rows, const K extends Key = never>(
  options: ColumnOptions<K> & { layout: L },
): ColumnElement<NoInfer<K>, NoInfer<ElementsOf<L>>>;
export function Column(...args: unknown[]): ColumnElement {
  return new ColumnElement(args);
}

export { Column as Col };
