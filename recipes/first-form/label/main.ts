import * as sg from 'simplegui';

const layout = [
  [sg.Text('Greetings from the coast', { font: 'Any 16 bold' })],
  [sg.Text('Status:'), sg.Text('not sent', { textColor: 'gold' })],
];

const window = sg.Window('Postcard', layout);

await window.read();
window.close();
