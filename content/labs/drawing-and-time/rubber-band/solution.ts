/**
 * @file rubber-band.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Lets the user drag out boxes, and prints the size of each.
 */
export async function rubberBand(): Promise<void> {
  const graph = sg.Graph([300, 200], [0, 0], [300, 200], {
    key: '-PAPER-',
    backgroundColor: 'white',
    dragSubmits: true,
  });
  const window = sg.Window('Boxes', [[graph], [sg.Button('Exit')]]);

  let start: number[] | null = null;
  let box: number | null = null;

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;

    const point = values['-PAPER-'];
    if (start === null) start = point;
    const width = Math.abs(point[0] - start[0]);
    const height = Math.abs(point[1] - start[1]);
    const hasArea = width > 0 && height > 0;

    graph.deleteFigure(box);
    box = hasArea ? graph.drawRectangle(start, point) : null;

    if (event === '-PAPER-+UP') {
      if (hasArea) console.log(`Box ${width} by ${height}`);
      start = null;
      box = null;
    }
  }
  window.close();
}
