import * as sg from 'simplegui';

const window = sg.Window('What does Number say?', [
  [
    sg.Text('Text'),
    sg.Input('12', { key: '-TEXT-', size: [12, 1], enableEvents: true }),
  ],
  [sg.Text('Number gives 12', { key: '-OUT-', size: [26, 1] })],
]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  window['-OUT-'].update(`Number gives ${Number(values['-TEXT-'])}`);
}
window.close();
