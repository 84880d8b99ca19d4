import * as sg from 'simplegui';

const KEYS = [
  ['1', '2', '3'],
  ['4', '5', '6'],
  ['7', '8', '9'],
  ['Back', '0', 'Call'],
];
const MAX_DIGITS = 12;

const display = sg.Text('', {
  font: 'Courier 16 bold',
  justification: 'right',
  relief: 'sunken',
  expandX: true,
});
const buttons = KEYS.map((row) =>
  row.map((label) => sg.Button(label, { size: 5, font: 'Any 12' })),
);
const window = sg.Window('Keypad', [[display], ...buttons]);

let number = '';

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Back') {
    number = number.slice(0, -1);
  } else if (event === 'Call') {
    if (number !== '') console.log(`Calling ${number}`);
    number = '';
  } else if (number.length < MAX_DIGITS) {
    number += event;
  }
  display.update(number);
}

window.close();
