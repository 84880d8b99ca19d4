/**
 * @file saved-settings.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function gameOptions(): Promise<void> {
  const window = sg.Window('Options', [
    [
      sg.Text('Name', { size: [7, 1] }),
      sg.Input('Player', { key: '-NAME-', size: [18, 1] }),
    ],
    [
      sg.Text('Volume', { size: [7, 1] }),
      sg.Slider([0, 10], 5, { key: '-VOLUME-', orientation: 'h' }),
    ],
    [sg.Checkbox('Show hints', { key: '-HINTS-', default: true })],
    [sg.Button('Save'), sg.Button('Defaults'), sg.Button('Exit')],
  ]);

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    // Answer Save and Defaults here.
  }
  window.close();
}
