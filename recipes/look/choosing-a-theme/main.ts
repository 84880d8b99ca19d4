import * as sg from 'simplegui';

const name = sg.theme('amber dark');

const window = sg.Window('Night shift', [
  [sg.Text(`This theme is ${name}.`)],
  [sg.Text('Log'), sg.Input('All quiet', { size: 22 })],
  [sg.Checkbox('Doors locked', { default: true })],
  [sg.Button('Sign off')],
]);

await window.read({ close: true });
