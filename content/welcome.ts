import * as sg from 'simplegui';

const window = sg.Window('Cheer', [
  [sg.Text('Name'), sg.Input('world', { key: '-WHO-', size: 16 })],
  [sg.Slider([1, 8], 3, { key: '-JOY-', orientation: 'h' })],
  [sg.Text('Press Greet.', { key: '-OUT-', font: ['Sans', 14] })],
  [sg.Button('Greet'), sg.Button('Exit')],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;
  const cheer = '!'.repeat(values['-JOY-']);
  window['-OUT-'].update(`Hello, ${values['-WHO-']}${cheer}`);
}
window.close();
