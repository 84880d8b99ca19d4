import type { Props } from '../../protocol/props';
import { pixels } from '../common-props';
import { html, setAttribute, setChildren } from '../dom';
import { describeDrawing } from '../drawing/describe';
import { FigureLayer } from '../drawing/figure-layer';
import { KEYBOARD_HELP, keyboardPointer } from '../drawing/keyboard-pointer';
import type { ElementFactory } from '../element-view';
import { describePlot } from '../plot/describe';
import { PlotLayer } from '../plot/plot-layer';
import './drawing.css';

/** An animation changes far more often than its description is worth making. */
const DESCRIBE_EVERY_MS = 250;

/** A Graph or a Canvas: a plot if it has one, figures over that, and a text entry over those. */
export const drawingView: ElementFactory = (context) => {
  const { props } = context.node;
  const figures = new FigureLayer(props);
  const control = html('div', { class: 'drawing-surface' }, figures.canvas);
  const entry = html('div', { class: 'drawing-entry' });
  const root = html('div', { class: 'drawing' }, control, entry, ...keyboardPointer(control, context));
  let plot: PlotLayer | undefined;
  let describing: number | undefined;

  // Pressing in the entry places its caret. It is no click on the drawing beneath.
  for (const type of ['pointerdown', 'dblclick']) entry.addEventListener(type, (event) => event.stopPropagation());

  function describe(): void {
    describing = undefined;
    figures.canvas.ariaLabel = props.plot ? describePlot(props.plot) : describeDrawing(props);
  }

  function showInteraction({ listens = [] }: Props): void {
    const interactive = listens.some((phase) => ['down', 'up', 'drag', 'move'].includes(phase));
    control.role = interactive ? 'application' : 'figure';
    setAttribute(control, 'tabindex', interactive ? 0 : undefined);
    setAttribute(control, 'aria-roledescription', interactive ? `drawing area. ${KEYBOARD_HELP}` : undefined);
    root.classList.toggle('draggable', listens.includes('drag'));
  }

  showInteraction(props);
  describe();
  return {
    root,
    control,
    sizing: 'minimum',
    update(_, changed) {
      if (changed.has('listens')) showInteraction(props);
      if (changed.has('figures') || changed.has('placements')) figures.repaintSoon();
      if (changed.has('entryAt')) {
        entry.style.setProperty('--x', pixels(props.entryAt?.[0]));
        entry.style.top = pixels(props.entryAt?.[1]);
      }
      if (props.plot && (changed.has('plot') || changed.has('background'))) {
        plot ??= new PlotLayer(context.page);
        if (!plot.root.parentNode) control.prepend(plot.root);
        plot.show(props.plot);
      }
      describing ??= window.setTimeout(describe, DESCRIBE_EVERY_MS);
    },
    arrange: (rows) =>
      setChildren(
        entry,
        rows.flat().map((child) => child.view.root),
      ),
    dispose() {
      clearTimeout(describing);
      figures.dispose();
      plot?.dispose();
    },
  };
};
