import * as sg from 'simplegui';

const GREETINGS = ['Dear', 'Hello', 'Ahoy'];
const POSTAGE = ['First class', 'Second class'];
const OPENING =
  'The weather is lovely and the gulls are bold. ' +
  'Yesterday one of them took my whole sandwich, ' +
  'and today it came back with friends.';
const COLOURS = [
  { name: 'Sea', code: '#0f4c75' },
  { name: 'Moss', code: '#24523b' },
  { name: 'Plum', code: '#5e2750' },
  { name: 'Rust', code: '#7a3417' },
  { name: 'Ink', code: '#1c1f26' },
];

const colourRow: sg.Row = [];
for (const { name } of COLOURS) {
  colourRow.push(sg.Radio(name, 'card', { key: name, enableEvents: true }));
}

const layout = [
  [sg.Text('Greetings from the coast', { font: 'Any 16 bold' })],
  [sg.Text('To'), sg.Input({ key: '-NAME-', focus: true, enableEvents: true })],
  [
    sg.Text('Greeting'),
    sg.Combo(GREETINGS, 'Dear', { key: '-GREETING-' }),
    sg.Text('Post'),
    sg.Combo(POSTAGE, POSTAGE[0], { key: '-POST-', readonly: true }),
  ],
  [sg.Text('Message')],
  [sg.Multiline(OPENING, { key: '-MESSAGE-', size: [40, 3] })],
  [
    sg.Checkbox('Stamp', { default: true, disabled: true }),
    sg.Checkbox('Airmail', { key: '-AIRMAIL-' }),
    sg.Checkbox('Sign it', { key: '-SIGN-', default: true }),
  ],
  colourRow,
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

  for (const colour of COLOURS) {
    if (event === colour.name) window.setBackgroundColor(colour.code);
  }

  if (event === '-SEND-') {
    console.log(`${values['-GREETING-']} ${name},`);
    console.log(values['-MESSAGE-']);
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
