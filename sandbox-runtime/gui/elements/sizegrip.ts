import { Element } from '../element';
import type { Key } from '../keys';
import type { ElementOptions, StyleOptions } from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';

export interface SizegripOptions<K extends Key = Key>
  extends Pick<ElementOptions<K>, 'key' | 'k' | 'pad' | 'p'>, Pick<StyleOptions, 'backgroundColor'> {}

const parse = signature('Sizegrip', ['backgroundColor'], {
  key: read.key,
  pad: read.padding,
  backgroundColor: read.color,
} satisfies Readers<SizegripOptions>);

export class SizegripElement<K extends Key = Key> extends Element<K> {
  /** @internal */
  constructor(args: unknown[]) {
    super('Sizegrip', 'sizegrip', parse(args));
  }
}

/**
 * A handle that the user drags to resize the window. Put it at the end of the last row.
 *
 * @example
 * await sg.Window('Sizegrip', [
 *   [sg.Input({ expandX: true })],
 *   [sg.Button('OK'), sg.Sizegrip()],
 * ]).read({ close: true });
 */
export function Sizegrip<const K extends Key = never>(options?: SizegripOptions<K>): SizegripElement<NoInfer<K>>;
export function Sizegrip(...args: unknown[]): SizegripElement {
  return new SizegripElement(args);
}

export { Sizegrip as SGrip };
