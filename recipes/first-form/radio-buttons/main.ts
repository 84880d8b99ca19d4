import * as sg from 'simplegui';

const GREETINGS = ['Dear', 'Hello', 'Ahoy'];
const POSTAGE = ['First class', 'Second class'];

const layout = [
  [sg.Text('Greetings from the coast', { font: 'Any 16 bold' })],
  [sg.Text('To'), sg.Input({ key: '-NAME-', focus: true, enableEvents: true })],
  [
    sg.Text('Greeting'),
    sg.Combo(GREETINGS, 'Dear', { key: '-GREETING-' }),
    sg.Text('Post'),
    sg.Combo(POSTAGE, POSTAGE[0], { key: '-POST-', readonly: true }),
  ],
  [
    sg.Checkbox('Stamp', { default: true, disabled: true }),
    sg.Checkbox('Airmail', { key: '-AIRMAIL-' }),
    sg.Checkbox('Sign it', { key: '-SIGN-', default: true }),
  ],
  [
    sg.Radio('Sea', 'card', { key: '-SEA-', enableEvents: true }),
    sg.Radio('Moss', 'card', { key: '-MOSS-', enableEvents: true }),
    sg.Radio('Plum', 'card', { key: '-PLUM-', enableEvents: true }),
  ],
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

  if (event === '-SEA-') window.setBackgroundColor('#0f4c75');
  if (event === '-MOSS-') window.setBackgroundColor('#24523b');
  if (event === '-PLUM-') window.setBackgroundColor('#5e2750');

  if (event === '-SEND-') {
    console.log(`${values['-GREETING-']} ${name},`);
    if (values['-SIGN-']) console.log('Love from me');
    console.log(`Post: ${values['-POST-']}`);
    if (values['-AIRMAIL-']) console.log('By airmail');
    window['-STATUS-'].update(`Sent to ${name}.`, {
      textColor: 'pale green',
    });
    window['-SEND-'].update({ disabled: true });
    window['-NAME-'].update('');
    window['-NAME-'].setFocus();
  }
}

window.close();
