import * as sg from 'simplegui';

const label = (text: string) => sg.GridCell(sg.Text(text), { sticky: 'e' });

const form = sg.Grid(
  [
    [
      label('Full name'),
      sg.GridCell(sg.Input({ key: '-NAME-' }), { columnSpan: 3 }),
    ],
    [
      label('Street'),
      sg.GridCell(sg.Input({ key: '-STREET-' }), { columnSpan: 3 }),
    ],
    [
      label('Town'),
      sg.Input({ key: '-TOWN-', size: [14, 1] }),
      label('Postcode'),
      sg.Input({ key: '-CODE-', size: [8, 1] }),
    ],
    [sg.Sizer(), sg.GridCell(sg.Submit('Print'), { sticky: 'w' })],
  ],
  { sticky: 'ew' },
);

const window = sg.Window('Address label', [[form]]);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  console.log(values['-NAME-']);
  console.log(values['-STREET-']);
  console.log(values['-TOWN-'], values['-CODE-'].toUpperCase());
}

window.close();
