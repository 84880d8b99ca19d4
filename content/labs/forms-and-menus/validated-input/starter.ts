/**
 * @file validated-input.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function askAge(min = 16, max = 120): Promise<number | null> {
  const window = sg.Window('Your age', [
    [sg.Text('Age'), sg.Input({ key: '-AGE-', size: [8, 1] })],
    [sg.Text('', { key: '-PROBLEM-', size: [24, 1] })],
    [sg.Button('OK', { bindReturnKey: true }), sg.Button('Cancel')],
  ]);

  const [, values] = await window.read();
  window.close();
  return Number(values['-AGE-']);
}
