import * as sg from 'simplegui';

const TRACKS = [
  { title: 'Sample track one', seconds: 20 },
  { title: 'Sample track two', seconds: 95 },
  { title: 'Sample track three', seconds: 42 },
];

const seek = sg.Slider([0, 1], 0, {
  key: '-SEEK-',
  orientation: 'h',
  disableNumberDisplay: true,
  enableEvents: true,
  tooltip: 'Position',
});

const window = sg.Window(
  'Player',
  [
    [sg.Text('', { key: '-TITLE-', font: 'Any 13 bold' })],
    [seek, sg.Text('', { key: '-TIME-', size: 4 })],
    [
      sg.Button('Previous'),
      sg.Button('Play', { key: '-PLAY-', size: 6 }),
      sg.Button('Next'),
    ],
  ],
  { elementJustification: 'center' },
);

let track = 0;
let position = 0;
let playing = false;

function skip(by: number): void {
  track = (track + by + TRACKS.length) % TRACKS.length;
  position = 0;
}

function show(): void {
  const { title, seconds } = TRACKS[track];
  const rest = String(position % 60).padStart(2, '0');
  window['-TITLE-'].update(title);
  window['-TIME-'].update(`${Math.floor(position / 60)}:${rest}`);
  window['-PLAY-'].update(playing ? 'Pause' : 'Play');
  seek.update(position, { range: [0, seconds] });
}

while (true) {
  show();
  const [event, values] = await window.read({ timeout: playing ? 1000 : null });
  if (event === sg.WIN_CLOSED) break;

  if (event === '-PLAY-') playing = !playing;
  if (event === '-SEEK-') position = values['-SEEK-'];
  if (event === 'Next') skip(1);
  if (event === 'Previous') skip(position > 3 ? 0 : -1);
  if (event === sg.TIMEOUT_EVENT) position += 1;
  if (position > TRACKS[track].seconds) skip(1);
}

window.close();
