/**
 * @file plot.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';
import { addPlot } from 'simplegui/plot';

// Put the doc comment here.
export async function plotWindow(points = 20): Promise<void> {
  const window = sg.Window('Random plot', [
    [sg.Canvas({ key: '-CANVAS-', size: [360, 220] })],
  ]);
  const [ax, figure] = addPlot(window['-CANVAS-']);

  ax.plot([10, 60, 30]);
  figure.draw();

  await window.read();
  window.close();
}
