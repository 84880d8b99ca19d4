import * as sg from 'simplegui';

const PATIENCE = 10;

const window = sg.Window('Ticket machine', [
  [sg.Text('Are you still there?', { font: 'Any 14 bold' })],
  [sg.Text('', { key: '-WARNING-', size: 30 })],
  [sg.Button('I am'), sg.Button('Exit')],
]);

let secondsLeft = PATIENCE;

while (true) {
  window['-WARNING-'].update(
    secondsLeft > 0
      ? `Your order will be cleared in ${secondsLeft} s.`
      : 'Your order was cleared.',
  );

  const timeout = secondsLeft > 0 ? 1000 : null;
  const [event] = await window.read({ timeout });
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  if (event === sg.TIMEOUT_EVENT) secondsLeft -= 1;
  if (event === 'I am') secondsLeft = PATIENCE;
}

window.close();
