import * as sg from 'simplegui';

const config = sg.UserSettings('sign.ini', {
  useConfigFile: true,
});
const sign = config['Sign'];

const layout = [
  [sg.Text(sign.get('message', 'Open'), { key: '-SIGN-' })],
  [
    sg.Button('Bigger'),
    sg.Button('Smaller'),
    sg.Checkbox('Bold', {
      key: '-BOLD-',
      default: sign['bold'] === true,
      enableEvents: true,
    }),
  ],
  [
    sg.Multiline({
      key: '-FILE-',
      size: [32, 8],
      readonly: true,
    }),
  ],
];

const window = sg.Window('Shop sign', layout);

while (true) {
  const size = Number(sign.get('size', 18));
  const weight = sign['bold'] ? 'bold' : 'normal';
  window['-SIGN-'].update({ font: ['Any', size, weight] });
  if (config.exists()) {
    window['-FILE-'].update(sg.readTextFile('sign.ini'));
  }

  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Bigger') sign['size'] = Math.min(size + 2, 40);
  if (event === 'Smaller') sign['size'] = Math.max(size - 2, 8);
  if (event === '-BOLD-') sign['bold'] = values['-BOLD-'];
}

window.close();
