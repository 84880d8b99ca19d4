import * as sg from 'simplegui';

const tally = sg.UserSettings('birds.json');
tally.setDefaultValue(0);

const BIRDS = ['Robin', 'Magpie', 'Wren'];

const layout = [
  BIRDS.map((bird) => sg.Button(bird)),
  [sg.Text('', { key: '-SEEN-', size: [26, 3] })],
  [sg.Button('Start again'), sg.Button('Exit')],
];

const window = sg.Window('Bird count', layout);

while (true) {
  const lines = BIRDS.map((bird) => `${bird}: ${tally[bird]}`);
  window['-SEEN-'].update(lines.join('\n'));

  const [event] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  if (event === 'Start again') {
    for (const bird of Object.keys(tally)) delete tally[bird];
  } else {
    tally[event] += 1;
  }
}

window.close();
console.log(tally);
