import type { Props } from '../../protocol/props';
import { html } from '../dom';
import { LoadedImages } from './loaded-images';
import { paintFigures } from './paint';

/** Browsers refuse, or run out of memory on, a canvas much larger than this many dots a side. */
const LONGEST_SIDE = 4096;

/** A canvas that fills its parent and shows a node's figures, painted at most once a frame. */
export class FigureLayer {
  readonly canvas = html('canvas', { role: 'img' });
  private readonly images = new LoadedImages(() => this.repaintSoon());
  private readonly observer = new ResizeObserver(() => this.resize());
  private density = 1;
  private frame: number | undefined;

  /** `props` is the node's own object, which is always current. */
  constructor(private readonly props: Props) {
    this.observer.observe(this.canvas);
  }

  repaintSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paint();
    });
  }

  dispose(): void {
    this.observer.disconnect();
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    this.density = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(clientWidth, clientHeight));
    this.canvas.width = Math.round(clientWidth * this.density);
    this.canvas.height = Math.round(clientHeight * this.density);
    this.paint();
  }

  private paint(): void {
    const context = this.canvas.getContext('2d');
    if (!context) return;
    context.resetTransform();
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    context.scale(this.density, this.density);
    paintFigures(context, this.props, this.images, this.density);
    this.images.forgetUnused();
  }
}
