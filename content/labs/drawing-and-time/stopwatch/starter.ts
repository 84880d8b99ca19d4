/**
 * @file stopwatch.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function stopwatch(): Promise<void> {
  const window = sg.Window('Stopwatch', [
    [sg.Text('0.0', { key: '-TIME-', font: 'Courier 32' })],
    [
      sg.Button('Start'),
      sg.Button('Stop'),
      sg.Button('Lap'),
      sg.Button('Exit'),
    ],
  ]);

  // Write the event loop.

  window.close();
}
