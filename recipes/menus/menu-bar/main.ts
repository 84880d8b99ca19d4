import * as sg from 'simplegui';

function menus(hasText: boolean): sg.MenuDefinition {
  return [
    ['&File', [hasText ? '&Clear' : '!&Clear', '---', 'E&xit']],
    ['&Insert', ['&Greeting', ['&Formal', '&Casual'], '&Signature']],
  ];
}

const PHRASES: Record<string, string> = {
  Formal: 'Dear reader,\n',
  Casual: 'Hi there!\n',
  Signature: 'Yours, the author\n',
};

const window = sg.Window('Letter', [
  [sg.Menu(menus(false), { key: '-MENU-' })],
  [sg.Multiline({ key: '-TEXT-', size: [34, 6], enableEvents: true })],
]);
const letter = window['-TEXT-'];

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  if (event === 'Clear') letter.update('');
  if (event in PHRASES) letter.update(PHRASES[event], { append: true });
  window['-MENU-'].update(menus(letter.get() !== ''));
}

window.close();
