import * as sg from 'simplegui';

const layout = [
  [sg.Text('Name'), sg.Input({ key: '-NAME-', size: 24 })],
  [sg.Text('Nobody greeted yet.', { key: '-OUT-' })],
  [sg.Button('Greet'), sg.Button('Exit')],
];

const window = sg.Window('Greeter', layout);
let visitors = 0;

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  if (event === 'Greet') {
    visitors += 1;
    const hello = `Hello, ${values['-NAME-']}!`;
    window['-OUT-'].update(`${hello} Visitor ${visitors}.`);
  }
}

window.close();
console.log(`Visitors greeted: ${visitors}`);
