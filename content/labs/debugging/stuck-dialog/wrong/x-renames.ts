import * as sg from 'simplegui';

/**
 * Shows a name, with a button that opens a second window to change it.
 *
 * @param name The name to start with.
 */
export async function nameTag(name: string): Promise<void> {
  const window = sg.Window('Name tag', [
    [sg.Text(name, { key: '-NAME-', font: 'Any 20 bold', size: 14 })],
    [sg.Button('Rename')],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    const layout = [
      [sg.Text('New name'), sg.Input(name, { key: '-NEW-', size: 16 })],
      [sg.OK(), sg.Cancel()],
    ];
    const dialog = sg.Window('Rename', layout, { modal: true });
    const [answer, values] = await dialog.read({ close: true });
    if (answer !== 'Cancel') name = values['-NEW-'];
    window['-NAME-'].update(name);
  }
  window.close();
}

// Expected feedback: After closing "Rename" with its X, expected the window to show "Guest", but it shows "Oops"
