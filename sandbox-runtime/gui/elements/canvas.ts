import { DRAWING_READERS, DrawingElement, type DrawingOptions } from '../drawing/drawing';
import type { Key } from '../keys';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Size } from '../options/types';

export interface CanvasOptions<K extends Key = Key> extends DrawingOptions<K> {
  /** `[width, height]` in pixels. Without it, 360 by 240. */
  size?: Size;
  /** Short for `size`. */
  s?: Size;
}

const parse = signature('Canvas', ['canvas', 'backgroundColor', 'size'], {
  ...DRAWING_READERS,
  size: read.extent,
  canvas: read.refused('There is no Tk canvas to wrap. Give the size by name: sg.Canvas({ size: [360, 240] }).'),
} satisfies Readers<CanvasOptions & { canvas: never }>);

const DEFAULT_WIDTH = 360;
const DEFAULT_HEIGHT = 240;

export class CanvasElement<K extends Key = Key> extends DrawingElement<K, null> {
  /** @internal */
  constructor(args: unknown[]) {
    const { size, borderWidth, description, ...options } = parse(args);
    super('Canvas', 'canvas', options, {
      pixelSize: [size?.[0] ?? DEFAULT_WIDTH, size?.[1] ?? DEFAULT_HEIGHT],
      borderWidth,
      description,
    });
  }

  /** @internal */
  override report(): null {
    return null;
  }
}

/**
 * An area to draw on in pixels: `[0, 0]` is its top left corner, and y grows downwards. It is also where `addPlot`
 * from `simplegui/plot` puts a plot. For coordinates of your own, or for clicks, use a Graph.
 *
 * @example
 * const canvas = sg.Canvas({ size: [240, 120], backgroundColor: 'sky blue' });
 * const window = sg.Window('Canvas', [[canvas]]);
 * canvas.drawCircle([190, 35], 20, { fillColor: 'gold' });
 * canvas.drawRectangle([0, 90], [240, 120], { fillColor: 'sea green' });
 * await window.read({ close: true });
 */
export function Canvas<const K extends Key = never>(options?: CanvasOptions<K>): CanvasElement<NoInfer<K>>;
export function Canvas(...args: unknown[]): CanvasElement {
  return new CanvasElement(args);
}
