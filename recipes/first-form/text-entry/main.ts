import * as sg from 'simplegui';

const layout = [
  [sg.Text('Greetings from the coast', { font: 'Any 16 bold' })],
  [sg.Text('To'), sg.Input({ key: '-NAME-', size: [24, 1] })],
  [sg.Button('Send', { key: '-SEND-', bindReturnKey: true })],
  [sg.Text('Not sent.', { key: '-STATUS-', textColor: 'gold' })],
];

const window = sg.Window('Postcard', layout);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === '-SEND-') {
    const name = values['-NAME-'].trim();
    window['-STATUS-'].update(`Sent to ${name}.`, {
      textColor: 'pale green',
    });
  }
}

window.close();
