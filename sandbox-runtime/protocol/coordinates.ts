import type { Point, Props } from './props';

export type Coordinates = NonNullable<Props['coordinates']>;

/** Those of a canvas. */
export const PIXELS: Coordinates = { origin: [0, 0], scale: [1, 1] };

export function toPixels([x, y]: Point, { origin, scale }: Coordinates = PIXELS): Point {
  return [origin[0] + x * scale[0], origin[1] + y * scale[1]];
}

/** A length in a graph's own units, rounded to about a hundredth of a pixel so that 30 comes back as 30, not 29.999. */
export function toUnits(pixels: number, pixelsPerUnit: number): number {
  const precision = 10 ** Math.ceil(Math.log10(Math.abs(pixelsPerUnit) * 100));
  // Adding 0 turns -0 into 0.
  return Math.round((pixels / pixelsPerUnit) * precision) / precision + 0;
}

export function fromPixels([x, y]: Point, { origin, scale }: Coordinates = PIXELS): Point {
  return [toUnits(x - origin[0], scale[0]), toUnits(y - origin[1], scale[1])];
}
