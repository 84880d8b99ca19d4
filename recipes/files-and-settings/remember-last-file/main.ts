import * as sg from 'simplegui';

const layout = [
  [sg.Text('No file is open.', { key: '-NAME-' })],
  [
    sg.Multiline({
      key: '-TEXT-',
      size: [34, 5],
      readonly: true,
    }),
  ],
  [sg.Button('Open'), sg.Button('Exit')],
];

const window = sg.Window('Reader', layout);

function show(path: string): void {
  window['-NAME-'].update(path);
  window['-TEXT-'].update(sg.readTextFile(path));
}

const lastFile = sg.userSettingsGetEntry('-last file-', '');
if (sg.fileExists(lastFile)) show(lastFile);

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;

  const path = await sg.popupGetFile('Open', {
    noWindow: true,
  });
  if (path !== null) {
    show(path);
    sg.userSettingsSetEntry('-last file-', path);
  }
}

window.close();
