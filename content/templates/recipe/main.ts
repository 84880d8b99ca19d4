import * as sg from 'simplegui';

const window = sg.Window('Shout', [
  [sg.Text('Say'), sg.Input({ key: '-IN-', size: [20, 1] })],
  [sg.Text('', { key: '-OUT-' })],
  [sg.Button('Shout'), sg.Button('Exit')],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;
  window['-OUT-'].update(values['-IN-'].toUpperCase());
}

window.close();
