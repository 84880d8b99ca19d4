import * as sg from 'simplegui';

const layout = [
  [sg.Text('Greetings from the coast', { font: 'Any 16 bold' })],
  [sg.Text('To'), sg.Input({ key: '-NAME-', focus: true, enableEvents: true })],
  [sg.Submit('Send', { key: '-SEND-', disabled: true })],
  [sg.Text('Not sent.', { key: '-STATUS-', textColor: 'gold' })],
];

const window = sg.Window('Postcard', layout);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const name = values['-NAME-'].trim();

  if (event === '-NAME-') {
    window['-SEND-'].update({ disabled: name === '' });
  }

  if (event === '-SEND-') {
    window['-STATUS-'].update(`Sent to ${name}.`, {
      textColor: 'pale green',
    });
    window['-SEND-'].update({ disabled: true });
    window['-NAME-'].update('');
    window['-NAME-'].setFocus();
  }
}

window.close();
