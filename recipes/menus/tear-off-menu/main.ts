import * as sg from 'simplegui';

const SYMBOLS = ['π', '√', '²', '±', '≈'];

const window = sg.Window('Formula', [
  [sg.Menu([['&Symbols', SYMBOLS]], { tearoff: true })],
  [sg.Text('Formula'), sg.Input('area = ', { key: '-FORMULA-', size: 22 })],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  window['-FORMULA-'].update(values['-FORMULA-'] + event);
  window['-FORMULA-'].setFocus();
}

window.close();
