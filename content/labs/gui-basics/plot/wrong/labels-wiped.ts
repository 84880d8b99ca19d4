/**
 * @file plot.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';
import { addPlot } from 'simplegui/plot';

/** Makes `count` random whole numbers from 0 to 100. */
function randomValues(count: number): number[] {
  return Array.from({ length: count }, () => Math.floor(Math.random() * 101));
}

/**
 * Shows a line plot of random numbers, with a button that draws a new one.
 *
 * @param points How many numbers to plot.
 */
export async function plotWindow(points = 20): Promise<void> {
  const window = sg.Window('Random plot', [
    [sg.Canvas({ key: '-CANVAS-', size: [360, 220] })],
    [sg.Button('Redraw'), sg.Button('Exit')],
  ]);
  const [ax, figure] = addPlot(window['-CANVAS-']);

  function drawNewLine(): void {
    ax.clear();
    ax.plot(randomValues(points));
    figure.draw();
  }

  drawNewLine();
  ax.setXlabel('Sample');
  ax.setYlabel('Value');
  figure.draw();
  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    if (event === 'Redraw') drawNewLine();
  }
  window.close();
}

// Expected feedback: After pressing Redraw, expected the x axis to be labelled "Sample", but it has no label
