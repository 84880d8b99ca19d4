import type { ElementsOf, Key, Rows } from '../keys';
import { layout } from '../layout';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Justification } from '../options/types';
import { CONTAINER_READERS, ContainerElement, type ContainerOptions } from './container';
import { scrollToFraction } from './selection';

export interface ColumnOptions<K extends Key = Key> extends ContainerOptions<K> {
  /** Where each of its rows sits in the column's width. */
  elementJustification?: Justification;
  /** Where the column, with the rest of its row, sits in the width of the window. */
  justification?: Justification;
  /** Scroll what does not fit its `size`. Without a size, it scrolls once it is 300 pixels high. */
  scrollable?: boolean;
  /** With `scrollable`: scroll only up and down. */
  verticalScrollOnly?: boolean;
}

const useSize = read.refused('Give the Column a size in pixels instead: { size: [300, 200] }.');

const parse = signature('Column', ['layout'], {
  ...({
    ...CONTAINER_READERS,
    layout,
    elementJustification: read.justification,
    justification: read.justification,
    scrollable: read.flag,
    verticalScrollOnly: read.flag,
  } satisfies Readers<ColumnOptions & { layout: Rows }>),
  sizeSubsampleWidth: useSize,
  sizeSubsampleHeight: useSize,
});

export class ColumnElement<K extends Key = Key, C = unknown> extends ContainerElement<K, never, C> {
  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { elementJustification, justification, scrollable, verticalScrollOnly } = options;
    super('Column', 'column', options, {
      justify: elementJustification,
      rowJustify: justification,
      scrolls: scrollable ? (verticalScrollOnly ? 'vertical' : 'both') : undefined,
    });
    this.setRows(options.layout ?? []);
  }

  /** Scrolls a scrollable column: 0 is the top and 1 is the bottom. */
  setVscrollPosition(fraction: number): void {
    scrollToFraction(this.node, fraction);
  }

  /** Never needed here: the scroll bars follow the contents by themselves. Programs ported from Python may call it. */
  contentsChanged(): void {}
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
): ColumnElement<NoInfer<K>, ElementsOf<L>>;
export function Column<L extends Rows, const K extends Key = never>(
  options: ColumnOptions<K> & { layout: L },
): ColumnElement<NoInfer<K>, ElementsOf<L>>;
export function Column(...args: unknown[]): ColumnElement {
  return new ColumnElement(args);
}

export { Column as Col };
