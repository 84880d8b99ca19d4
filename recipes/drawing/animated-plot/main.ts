import * as sg from 'simplegui';
import { addPlot } from 'simplegui/plot';

const FRAME_MS = 40;
const SECONDS_SHOWN = 5;

/** Stands in for a real sensor: a slow wave with some noise. */
function readSensor(seconds: number): number {
  return Math.sin(seconds * 3) + (Math.random() - 0.5) * 0.3;
}

const window = sg.Window('Animated plot', [
  [sg.Canvas({ key: '-CANVAS-', size: [360, 210] })],
  [sg.Button('Pause', { key: '-PAUSE-', size: [8, 1] })],
]);

const [ax, figure] = addPlot(window['-CANVAS-']);
const line = ax.plot([], []);
ax.setXlabel('Seconds');
ax.setYlabel('Volts');
ax.setYlim(-1.5, 1.5);
ax.grid();

const times: number[] = [];
const volts: number[] = [];
const started = Date.now();

function addReading(): void {
  const now = (Date.now() - started) / 1000;
  const oldest = Math.max(0, now - SECONDS_SHOWN);
  times.push(now);
  volts.push(readSensor(now));
  while (times[0] < oldest) {
    times.shift();
    volts.shift();
  }

  line.setData(times, volts);
  ax.setXlim(oldest, oldest + SECONDS_SHOWN);
}

let paused = false;

while (true) {
  const [event] = await window.read({ timeout: FRAME_MS });
  if (event === sg.WIN_CLOSED) break;

  if (event === '-PAUSE-') {
    paused = !paused;
    window['-PAUSE-'].update(paused ? 'Resume' : 'Pause');
  }
  addReading();
  if (!paused) figure.draw();
}

window.close();
