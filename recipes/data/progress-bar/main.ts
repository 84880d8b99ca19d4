import * as sg from 'simplegui';

const PAGES = 40;

const window = sg.Window('Printer', [
  [sg.Text('Ready', { key: '-STATUS-' })],
  [sg.ProgressBar(PAGES, { key: '-BAR-', sizePx: [260, 14] })],
  [sg.Button('Print', { key: '-TOGGLE-', size: 8 })],
]);

let printed = 0;
let printing = false;

while (true) {
  const [event] = await window.read({ timeout: printing ? 100 : null });
  if (event === sg.WIN_CLOSED) break;

  if (event === '-TOGGLE-') {
    printing = !printing;
    if (printed === PAGES) printed = 0;
  } else {
    printed += 1;
    printing = printed < PAGES;
  }

  window['-BAR-'].update(printed);
  window['-STATUS-'].update(`${printed} of ${PAGES} pages`);
  window['-TOGGLE-'].update(printing ? 'Pause' : 'Print');
}

window.close();
