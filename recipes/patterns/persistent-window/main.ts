import * as sg from 'simplegui';

const layout = [
  [sg.Text('Name'), sg.Input({ key: '-NAME-', size: [22, 1] })],
  [sg.Text('Nobody greeted yet.', { key: '-OUT-', size: [30, 1] })],
  [sg.Button('Greet'), sg.Button('Exit')],
];

const window = sg.Window('Greeter', layout);
let visitors = 0;

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  if (event === 'Greet') {
    visitors += 1;
    const name = values['-NAME-'];
    window['-OUT-'].update(`Hello, ${name}! You are visitor ${visitors}.`);
  }
}

window.close();
console.log(`Visitors greeted: ${visitors}`);
