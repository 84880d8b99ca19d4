import { Element, NEXT_NUMBER } from '../element';
import type { Key } from '../keys';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color } from '../options/types';

export interface SeparatorOptions<K extends Key = Key> extends ElementOptions<K> {
  /** The colour of the line. */
  color?: Color;
}

const READERS = { ...ELEMENT_READERS, color: read.color } satisfies Readers<SeparatorOptions>;

export class SeparatorElement<K extends Key = Key> extends Element<K> {
  /** @internal */
  constructor(vertical: boolean, args: unknown[]) {
    const typeName = vertical ? 'VerticalSeparator' : 'HorizontalSeparator';
    const options = signature(typeName, ['color'], READERS)(args);
    super(typeName, 'separator', { expandX: !vertical, ...options }, { vertical, color: options.color });
  }

  /** Shows or hides the line. */
  update(options: UpdateOptions): void;
  update(...args: unknown[]): void {
    this.restyle(signature(`${this.typeName}.update`, ['visible'], UPDATE_READERS)(args));
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }
}

/**
 * A line across the spare width of its row, to part one group of rows from the next.
 *
 * @example
 * await sg.Window('HorizontalSeparator', [
 *   [sg.Text('Above the line')],
 *   [sg.HorizontalSeparator()],
 *   [sg.Text('Below the line')],
 * ]).read({ close: true });
 */
export function HorizontalSeparator<const K extends Key = never>(
  options?: SeparatorOptions<K>,
): SeparatorElement<NoInfer<K>>;
export function HorizontalSeparator<const K extends Key = never>(
  color: Color,
  options?: SeparatorOptions<K>,
): SeparatorElement<NoInfer<K>>;
export function HorizontalSeparator(...args: unknown[]): SeparatorElement {
  return new SeparatorElement(false, args);
}

/**
 * An upright line as high as its row, to part the elements on its left from those on its right.
 *
 * @example
 * const left = sg.Column([[sg.Text('Cats')], [sg.Text('Dogs')]]);
 * const right = sg.Column([[sg.Text('Oaks')], [sg.Text('Elms')]]);
 * await sg.Window('VerticalSeparator', [[left, sg.VerticalSeparator(), right]]).read({ close: true });
 */
export function VerticalSeparator<const K extends Key = never>(
  options?: SeparatorOptions<K>,
): SeparatorElement<NoInfer<K>>;
export function VerticalSeparator<const K extends Key = never>(
  color: Color,
  options?: SeparatorOptions<K>,
): SeparatorElement<NoInfer<K>>;
export function VerticalSeparator(...args: unknown[]): SeparatorElement {
  return new SeparatorElement(true, args);
}

export {
  HorizontalSeparator as HSep,
  HorizontalSeparator as HSeparator,
  VerticalSeparator as VSep,
  VerticalSeparator as VSeparator,
  // PySimpleGUI's own misspelling, which many programs use.
  VerticalSeparator as VSeperator,
};
