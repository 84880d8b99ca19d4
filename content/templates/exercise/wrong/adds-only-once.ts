import * as sg from 'simplegui';

export async function counter(start: number): Promise<void> {
  const window = sg.Window('Counter', [
    [sg.Text(start, { key: '-COUNT-' })],
    [sg.Button('Add'), sg.Button('Exit')],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    window['-COUNT-'].update(start + 1);
  }
  window.close();
}

// Expected feedback: expected the window to show
