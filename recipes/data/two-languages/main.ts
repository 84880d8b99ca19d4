import * as sg from 'simplegui';

const ENGLISH = {
  title: 'Library card',
  name: 'Name',
  send: 'Apply',
  welcome: (name: string) => `Welcome, ${name}!`,
};

const SPANISH: typeof ENGLISH = {
  title: 'Carné de biblioteca',
  name: 'Nombre',
  send: 'Solicitar',
  welcome: (name) => `¡Hola, ${name}!`,
};

let words = ENGLISH;

const window = sg.Window('', [
  [
    sg.Radio('English', 'language', { default: true, enableEvents: true }),
    sg.Radio('Español', 'language', { key: '-SPANISH-', enableEvents: true }),
  ],
  [
    sg.Text('', { key: '-LABEL-', size: 7 }),
    sg.Input({ key: '-NAME-', size: 20 }),
  ],
  [sg.Button('', { key: '-SEND-' })],
]);

function showWords(): void {
  window.setTitle(words.title);
  window['-LABEL-'].update(words.name);
  window['-SEND-'].update(words.send);
}

while (true) {
  showWords();
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  words = values['-SPANISH-'] ? SPANISH : ENGLISH;
  if (event === '-SEND-') console.log(words.welcome(values['-NAME-']));
}

window.close();
