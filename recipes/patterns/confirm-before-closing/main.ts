import * as sg from 'simplegui';

const layout = [
  [sg.Text('Note')],
  [sg.Multiline({ key: '-NOTE-', size: [32, 4] })],
  [sg.Button('Save'), sg.Button('Exit')],
];
const window = sg.Window('Notepad', layout, {
  enableCloseAttemptedEvent: true,
});

let saved = '';

async function mayLeave(note: string): Promise<boolean> {
  if (note === saved) return true;
  const answer = await sg.popupYesNo('Leave without saving?');
  return answer === 'Yes';
}

while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Save') {
    saved = values['-NOTE-'];
    console.log(`Saved ${saved.length} characters.`);
  }
  if (event === sg.WINDOW_CLOSE_ATTEMPTED_EVENT || event === 'Exit') {
    if (await mayLeave(values['-NOTE-'])) break;
  }
}

window.close();
