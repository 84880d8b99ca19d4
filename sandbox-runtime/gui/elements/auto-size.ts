import type { Props } from '../../protocol/props';

/** In characters. */
export const INPUT_WIDTH = 30;

/** The size that an `autoSize…` option asks for. `true` gives an empty size, so that the window's default stays out. */
export function autoSize(fits: boolean | undefined, usualWidth: number): Props['size'] {
  return fits === undefined ? undefined : fits ? [null, null] : [usualWidth, 1];
}
