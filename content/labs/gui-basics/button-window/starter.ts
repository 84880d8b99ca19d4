/**
 * @file button-window.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function buttonWindow(): Promise<void> {
  const window = sg.Window('Buttons', [[sg.Text('Buttons go below me.')]]);

  // This hears only one event. Make it an event loop.
  await window.read();
  window.close();
}
