import * as sg from 'simplegui';

const layout = [
  [sg.Text('Greetings from the coast', { font: 'Any 16 bold' })],
  [sg.Button('Send', { key: '-SEND-' })],
  [sg.Text('Not sent.', { key: '-STATUS-', textColor: 'gold' })],
];

const window = sg.Window('Postcard', layout);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === '-SEND-') {
    window['-STATUS-'].update('Sent!', { textColor: 'pale green' });
    window['-SEND-'].update('Send another');
  }
}

window.close();
