import * as sg from 'simplegui';

async function askForName(current: string): Promise<string> {
  const window = sg.Window('Rename', [
    [sg.Text('New name'), sg.Input(current, { key: '-NAME-', size: 18 })],
    [sg.OK(), sg.Cancel()],
  ]);
  const [event, values] = await window.read({ close: true });
  return event === 'OK' ? values['-NAME-'] : current;
}

const mainWindow = sg.Window('Lobby', [
  [sg.Text('Playing as'), sg.Text('Guest', { key: '-PLAYER-' })],
  [sg.Checkbox('Sound on')],
  [sg.Button('Rename'), sg.Button('Exit')],
]);

while (true) {
  const [event] = await mainWindow.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  const player = mainWindow['-PLAYER-'];
  mainWindow.hide();
  player.update(await askForName(player.get()));
  mainWindow.unHide();
}

mainWindow.close();
