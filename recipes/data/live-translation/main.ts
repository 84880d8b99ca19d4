import * as sg from 'simplegui';
import { fromMorse, toMorse } from './morse';

const window = sg.Window('Morse code', [
  [sg.Text('Letters')],
  [sg.Input({ key: '-LETTERS-', size: 32, enableEvents: true })],
  [sg.Text('Morse')],
  [sg.Input({ key: '-MORSE-', size: 32, enableEvents: true })],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === '-LETTERS-') {
    window['-MORSE-'].update(toMorse(values['-LETTERS-']));
  } else {
    window['-LETTERS-'].update(fromMorse(values['-MORSE-']));
  }
}

window.close();
