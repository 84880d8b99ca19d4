import * as sg from 'simplegui';

sg.theme('LightYellow');

const layout = [
  [
    sg.Text('Water the fern', { font: 'Any 14 bold' }),
    sg.Button('×', { key: '-CLOSE-', tooltip: 'Close' }),
  ],
  [
    sg.Text('Opacity'),
    sg.Slider([30, 100], 90, {
      key: '-OPACITY-',
      orientation: 'h',
      size: [12, 14],
      enableEvents: true,
    }),
  ],
];

const window = sg.Window('Sticky note', layout, {
  noTitlebar: true,
  grabAnywhere: true,
  alphaChannel: 0.9,
});

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === '-CLOSE-') break;

  window.setAlpha(values['-OPACITY-'] / 100);
}

window.close();
