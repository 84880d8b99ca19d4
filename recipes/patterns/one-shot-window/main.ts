import * as sg from 'simplegui';

const layout = [
  [sg.Text('What is your name?')],
  [sg.Input({ key: '-NAME-', size: 30 })],
  [sg.Button('OK'), sg.Button('Cancel')],
];

const window = sg.Window('One question', layout);
const [event, values] = await window.read({ close: true });

if (event === 'OK') {
  console.log(`Hello, ${values['-NAME-']}!`);
} else {
  console.log('No name was given.');
}
