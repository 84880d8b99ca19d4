/**
 * @file rubber-band.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function rubberBand(): Promise<void> {
  const graph = sg.Graph([300, 200], [0, 0], [300, 200], {
    key: '-PAPER-',
    backgroundColor: 'white',
    dragSubmits: true,
  });
  const window = sg.Window('Boxes', [[graph], [sg.Button('Exit')]]);

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;

    // Run this and drag, to see the events. Then replace it.
    console.log(event, values['-PAPER-']);
  }
  window.close();
}
