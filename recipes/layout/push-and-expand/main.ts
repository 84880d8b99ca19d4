import * as sg from 'simplegui';

const heading = [
  sg.Push(),
  sg.Text('Note to self', { font: 'Any 14 bold' }),
  sg.Push(),
];

const note = sg.Multiline({
  key: '-NOTE-',
  size: [38, 4],
  expandX: true,
  expandY: true,
  enableEvents: true,
});

const footer = [
  sg.Text('Words: 0', { key: '-COUNT-' }),
  sg.Push(),
  sg.Button('Clear'),
  sg.Sizer(24, 0),
  sg.Button('Done'),
];

const window = sg.Window('Notepad', [heading, [note], footer], {
  resizable: true,
});

while (true) {
  const [event] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Done') break;

  if (event === 'Clear') note.update('');
  const words = note.get().match(/\S+/g) ?? [];
  window['-COUNT-'].update(`Words: ${words.length}`);
}

window.close();
console.log(note.get());
