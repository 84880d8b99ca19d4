import * as sg from 'simplegui';

const LIMIT = 20;

const window = sg.Window('Short message', [
  [sg.Text('Message')],
  [sg.Input({ key: '-TEXT-', size: 28, enableEvents: true })],
  [
    sg.Text(`${LIMIT} left`, { key: '-LEFT-' }),
    sg.Push(),
    sg.Button('Send', { disabled: true }),
  ],
]);

function showRoomAfter(text: string): void {
  const left = LIMIT - text.length;
  window['-LEFT-'].update(`${left} left`, {
    textColor: left < 0 ? 'gold' : sg.themeTextColor(),
  });
  window['Send'].update({ disabled: text === '' || left < 0 });
}

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Send') {
    console.log(`Sent: ${values['-TEXT-']}`);
    window['-TEXT-'].update('');
  }
  showRoomAfter(window['-TEXT-'].get());
}

window.close();
