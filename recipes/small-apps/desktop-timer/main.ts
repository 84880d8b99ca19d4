import * as sg from 'simplegui';

sg.theme('Black');

const window = sg.Window(
  'Stopwatch',
  [
    [sg.Text('', { key: '-TIME-', font: 'Courier 30 bold' })],
    [sg.Button('Start', { key: '-TOGGLE-', size: 6 }), sg.Button('Reset')],
  ],
  { elementJustification: 'center' },
);

/** Milliseconds from earlier spells, before the last pause. */
let banked = 0;
let startedAt: number | null = null;

function elapsed(): number {
  return startedAt === null ? banked : banked + Date.now() - startedAt;
}

function format(ms: number): string {
  const minutes = String(Math.floor(ms / 60_000)).padStart(2, '0');
  const seconds = (Math.floor((ms % 60_000) / 100) / 10).toFixed(1);
  return `${minutes}:${seconds.padStart(4, '0')}`;
}

while (true) {
  const running: boolean = startedAt !== null;
  window['-TIME-'].update(format(elapsed()));
  window['-TOGGLE-'].update(running ? 'Pause' : 'Start');

  const [event] = await window.read({ timeout: running ? 100 : null });
  if (event === sg.WIN_CLOSED) break;

  if (event === '-TOGGLE-') {
    banked = elapsed();
    startedAt = running ? null : Date.now();
  } else if (event === 'Reset') {
    banked = 0;
    startedAt = null;
  }
}

window.close();
