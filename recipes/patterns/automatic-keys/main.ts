import * as sg from 'simplegui';

const window = sg.Window('Parcel', [
  [sg.Text('Street', { size: 6 }), sg.Input('1 Sample Road', { size: 22 })],
  [sg.Text('Town', { size: 6 }), sg.Input('Oslo', { size: 22 })],
  [sg.Checkbox('Fragile', { key: '-FRAGILE-' }), sg.Checkbox('Express')],
  [sg.Button('Show values')],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  console.log(values);
  console.log(`The parcel goes to ${values[1]}.`);
}

window.close();
