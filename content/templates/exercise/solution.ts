import * as sg from 'simplegui';

/**
 * Shows a number that goes up at each press of Add.
 * @param start The number to show first.
 */
export async function counter(start: number): Promise<void> {
  const window = sg.Window('Counter', [
    [sg.Text(start, { key: '-COUNT-' })],
    [sg.Button('Add'), sg.Button('Exit')],
  ]);
  let count = start;

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    count += 1;
    window['-COUNT-'].update(count);
  }
  window.close();
}
