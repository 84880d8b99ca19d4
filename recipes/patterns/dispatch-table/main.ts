import * as sg from 'simplegui';

type Change = (text: string) => string;

const changes: Record<string, Change> = {
  Shout: (text) => text.toUpperCase(),
  Whisper: (text) => text.toLowerCase(),
  Reverse: (text) => [...text].reverse().join(''),
};

const window = sg.Window('Word tools', [
  [sg.Text('Text'), sg.Input('Stressed', { key: '-TEXT-', size: 24 })],
  Object.keys(changes).map((name) => sg.Button(name)),
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  const change = changes[event];
  window['-TEXT-'].update(change(values['-TEXT-']));
}

window.close();
