import * as sg from 'simplegui';

const MOST_KEPT = 5;

/** Puts `entry` first, without listing it twice. */
function withNewest(entry: string, history: string[]): string[] {
  const others = history.filter((old) => old !== entry);
  return [entry, ...others].slice(0, MOST_KEPT);
}

let history: string[] = sg.userSettingsGetEntry('-destinations-', []);

const layout = [
  [
    sg.Text('Where to?'),
    sg.Combo(history, {
      key: '-PLACE-',
      defaultValue: history[0],
      size: [20, MOST_KEPT],
      bindReturnKey: true,
    }),
  ],
  [sg.Button('Go'), sg.Button('Clear history'), sg.Button('Exit')],
];

const window = sg.Window('Journey', layout);

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  const place = values['-PLACE-'].trim();
  if (event === 'Clear history') {
    history = [];
  } else if (place !== '') {
    console.log(`Setting off for ${place}`);
    history = withNewest(place, history);
  }

  sg.userSettingsSetEntry('-destinations-', history);
  window['-PLACE-'].update({ values: history, value: '' });
}

window.close();
