import * as sg from 'simplegui';

const BARS = 30;
const TOP_MS = 100;

const chart = sg.Graph([270, 80], [0, 0], [BARS, TOP_MS], {
  backgroundColor: 'gray15',
  description: 'Recent lag',
});

const interval = sg.Spin([100, 250, 500, 1000], 250, {
  readonly: true,
  size: 5,
});

const window = sg.Window('Load', [
  [sg.Text('Measuring…', { key: '-LAG-', font: 'Any 13 bold' })],
  [chart],
  [sg.Text('Every (ms)'), interval, sg.Push(), sg.Button('Work hard')],
]);

function workHard(): void {
  Array.from({ length: 500_000 }, Math.random).sort((a, b) => a - b);
}

function draw(lags: number[]): void {
  chart.erase();
  lags.forEach((lag, x) => {
    const fillColor = lag > 50 ? 'orange' : 'medium sea green';
    chart.drawRectangle([x, Math.max(lag, 3)], [x + 0.8, 0], { fillColor });
  });
}

let lags: number[] = [];
let due = Date.now() + interval.get();

while (true) {
  const [event] = await window.read({ timeout: due - Date.now() });
  if (event === sg.WIN_CLOSED) break;

  if (event === 'Work hard') workHard();
  if (event === sg.TIMEOUT_EVENT) {
    const lag = Math.max(0, Date.now() - due);
    lags = [...lags, lag].slice(-BARS);
    window['-LAG-'].update(`Lag: ${lag} ms`);
    draw(lags);
    due = Date.now() + interval.get();
  }
}

window.close();
