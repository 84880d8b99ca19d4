import * as sg from 'simplegui';

const choices = sg
  .readTextFile('lunches.txt')
  .split('\n')
  .filter((line) => line.trim() !== '');

const window = sg.Window(
  'What is for lunch?',
  [
    [sg.Text('Undecided', { key: '-CHOICE-', font: 'Any 18 bold' })],
    [sg.Text(`Picks one of ${choices.length} lunches for you.`)],
    [sg.Button('Pick', { focus: true })],
  ],
  { elementJustification: 'center' },
);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const last = window['-CHOICE-'].get();
  const others = choices.filter((choice) => choice !== last);
  const index = Math.floor(Math.random() * others.length);
  window['-CHOICE-'].update(others[index]);
}

window.close();
