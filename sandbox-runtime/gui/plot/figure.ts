import { CanvasElement } from '../elements/canvas';
import type { Key } from '../keys';
import { wrongValue } from '../options/readers';
import { Axes } from './axes';

/** The picture of a plot on its Canvas. */
export class PlotFigure {
  /** @internal */
  constructor(
    /** @internal */
    private readonly canvas: CanvasElement,
    /** @internal */
    private readonly axes: Axes,
  ) {}

  /** Shows the axes as they are now. Call it after each set of changes. */
  draw(): void {
    this.canvas.node.set({ plot: this.axes.snapshot() });
  }
}

/**
 * Puts a plot on a Canvas, in place of any that was there. Add lines and labels to `ax`, then call `figure.draw()`.
 *
 * @example
 * import { addPlot } from 'simplegui/plot';
 *
 * const window = sg.Window('Plot', [[sg.Canvas({ key: '-CANVAS-' })]]);
 * const [ax, figure] = addPlot(window['-CANVAS-']);
 * ax.plot([1, 2, 3, 4, 5], [1, 4, 9, 16, 25], 'o-');
 * ax.setXlabel('Side');
 * ax.setYlabel('Area');
 * figure.draw();
 * await window.read({ close: true });
 */
export function addPlot<K extends Key>(canvas: CanvasElement<K>): [ax: Axes, figure: PlotFigure] {
  if (!(canvas instanceof CanvasElement)) {
    throw wrongValue(
      'The argument of addPlot',
      'a Canvas',
      canvas,
      "Give the element itself: addPlot(window['-CANVAS-']).",
    );
  }
  const axes = new Axes();
  const figure = new PlotFigure(canvas, axes);
  figure.draw();
  return [axes, figure];
}
