import * as sg from 'simplegui';

function openBoard(): sg.Window {
  const layout = [[sg.Text('', { key: '-SCORE-', font: 'Any 32 bold' })]];
  return sg.Window('Scoreboard', layout, { location: [130, 130] });
}

const controls = sg.Window(
  'Referee',
  [[sg.Button('Home'), sg.Button('Away'), sg.Button('Show board')]],
  { location: [20, 20] },
);
let board: sg.Window | null = openBoard();
let home = 0;
let away = 0;

while (true) {
  board?.['-SCORE-'].update(`${home} : ${away}`);

  const [window, event] = await sg.readAllWindows();
  if (event === sg.WIN_CLOSED) {
    if (window !== board) break;
    board = null;
  }

  if (event === 'Home') home += 1;
  if (event === 'Away') away += 1;
  if (event === 'Show board' && board === null) board = openBoard();
}

controls.close();
board?.close();
