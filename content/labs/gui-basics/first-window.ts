import * as sg from 'simplegui';

const window = sg.Window('Two rows', [
  [sg.Text('Tea or coffee?')],
  [sg.Button('Tea'), sg.Button('Coffee')],
]);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  console.log(`The event was ${event}`);
}
window.close();
