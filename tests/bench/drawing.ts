import type { Browser, Frame } from '@playwright/test';
import { clickToPaint, plainPage, playground } from './browser';
import { atLeast, atMost, median, mediansOf, percentile, samplesOf } from './figures';

const FRAME_MS = 1000 / 60;

const WIDGETS = `
const names = ['Label', 'Grid', 'Small', 'Large', 'Clear', 'Updates'];
const window = sg.Window('Bench', [names.map((name) => sg.Button(name)), [sg.Text('', { key: '-N-', size: 9 })]]);
const range = (count: number) => [...Array(count).keys()];
const rows = (count: number) => range(count).map((n) => [n, 'Row ' + n, (n * 7919) % 1000]);
const tables: Record<string, (string | number)[][]> = { Small: rows(1_000), Large: rows(100_000) };
let other: sg.Window | undefined;
for (let n = 0; ; n++) {
  const [event] = await window.read();
  if (event === 'Label') window['-N-'].update(n);
  if (event === 'Clear') other?.close();
  if (event === 'Grid') {
    other = sg.Window('Grid', range(30).map((y) => range(30).map((x) => sg.Button(x, { key: [x, y], size: 2, pad: 0 }))));
  }
  if (event in tables) other = sg.Window('Table', [[sg.Table(tables[event], { headings: ['N', 'Name', 'Score'], numRows: 10 })]]);
  if (event === 'Updates') {
    const start = performance.now();
    for (let i = 0; i < 10_000; i++) window['-N-'].update(n + ':' + i);
    window.refresh();
    console.log(performance.now() - start);
  }
}`;

const PLAIN_WIDGETS = `<button id="label">Label</button><button id="grid">Grid</button><button id="clear">Clear</button>
<p id="shown">0</p><div id="area"></div><script>
  label.onclick = () => shown.textContent++;
  document.getElementById('clear').onclick = () => area.replaceChildren();
  grid.onclick = () => {
    for (let y = 0; y < 30; y++) {
      const row = area.appendChild(document.createElement('div'));
      for (let x = 0; x < 30; x++) {
        Object.assign(row.appendChild(document.createElement('button')), { textContent: x, onclick: () => console.log(x, y) });
      }
    }
  };
</script>`;

const showThenClear = (frame: Frame, label: string) => async () => {
  const time = await clickToPaint(frame, label);
  await clickToPaint(frame, 'Clear');
  return time;
};

/** How many elements the frame has once its table has been scrolled to the middle. */
async function sizeWhenScrolled(frame: Frame, label: string) {
  await clickToPaint(frame, label);
  const count = await frame.evaluate(async () => {
    const scroller = [...document.querySelectorAll('[role=dialog] *')].find(
      (element) => element.scrollHeight > 10_000 && getComputedStyle(element).overflowY !== 'visible',
    )!;
    const done = painted(() => true);
    scroller.scrollTop = 500 * Math.floor(scroller.scrollHeight / 1000);
    await done;
    return document.querySelectorAll('*').length;
  });
  await clickToPaint(frame, 'Clear');
  return count;
}

export async function widgets(browser: Browser, origin: string) {
  const { bench, frame } = await playground(browser, origin, WIDGETS, 'Label');
  const plain = (await plainPage(browser, PLAIN_WIDGETS)).mainFrame();

  const clicks = await samplesOf(
    100,
    () => clickToPaint(frame, 'Label'),
    () => clickToPaint(plain, 'Label'),
  );
  const [click, plainClick] = clicks.map((samples) => percentile(samples, 0.95)) as [number, number];
  const [grid, plainGrid] = await mediansOf(15, showThenClear(frame, 'Grid'), showThenClear(plain, 'Grid'));
  const [large, small] = await mediansOf(9, showThenClear(frame, 'Large'), showThenClear(frame, 'Small'));
  const [smallSize, largeSize] = [await sizeWhenScrolled(frame, 'Small'), await sizeWhenScrolled(frame, 'Large')];

  // Every message from the program passes through JSON.parse in the frame.
  await frame.evaluate(`{ const { parse } = JSON; JSON.parse = (text) => {
    const message = parse(text);
    globalThis.patches += message?.patches?.length ?? 0;
    return message; }; }`);
  const [patches] = await mediansOf(9, async () => {
    await frame.evaluate('globalThis.patches = 0');
    await clickToPaint(frame, 'Updates');
    return frame.evaluate<number>('patches');
  });
  const updates = (await bench.output.innerText()).trim().split(/\s+/).map(Number);

  return [
    atMost('Click to paint, 95th percentile (ms)', click, plainClick + FRAME_MS, plainClick),
    atMost('Show a 30×30 grid of buttons (ms)', grid, 2 * plainGrid, plainGrid),
    atMost('10,000 updates and a refresh (ms)', median(updates), 17),
    atMost('10,000 updates and a refresh (patches)', patches, 1),
    atMost('Show a Table of 100,000 rows, beside 1,000 (ms)', large, 10 * small, small),
    atMost('That Table after scrolling (DOM elements)', largeSize, smallSize, smallSize),
  ];
}

export const ANIMATION = `
const graph = sg.Graph([400, 300], [0, 0], [400, 300], { backgroundColor: 'white' });
const window = sg.Window('Swarm', [[sg.Button('Ready')], [graph]]);
const dots = Array.from({ length: 1000 }, () =>
  graph.drawCircle([40 + Math.random() * 320, 40 + Math.random() * 220], 3, { fillColor: 'teal' }));
for (let step = 0; ; step++) {
  await window.read({ timeout: 10 });
  dots.forEach((dot, n) => graph.moveFigure(dot, Math.cos(step / 20 + n), Math.sin(step / 20 + n)));
}`;

const PLAIN_ANIMATION = `<canvas width="400" height="300"></canvas><script>
  const context = document.querySelector('canvas').getContext('2d');
  const dots = Array.from({ length: 1000 }, () => [40 + Math.random() * 320, 40 + Math.random() * 220]);
  let step = 0;
  requestAnimationFrame(function draw() {
    step++;
    context.clearRect(0, 0, 400, 300);
    context.fillStyle = 'teal';
    dots.forEach((dot, n) => {
      context.beginPath();
      context.arc((dot[0] += Math.cos(step / 20 + n)), (dot[1] += Math.sin(step / 20 + n)), 3, 0, 2 * Math.PI);
      context.fill();
    });
    requestAnimationFrame(draw);
  });
</script>`;

/** The median, over five seconds, of how often the canvas is drawn afresh in one. */
async function frameRate(frame: Frame) {
  await frame.evaluate(`{ const { prototype } = CanvasRenderingContext2D, { clearRect } = prototype;
    prototype.clearRect = function (...area) { globalThis.drawn++; clearRect.apply(this, area); }; }`);
  const [rate] = await mediansOf(5, () =>
    frame.evaluate<number>(`new Promise((resolve) => {
      const start = performance.now();
      globalThis.drawn = 0;
      setTimeout(() => resolve((1000 * drawn) / (performance.now() - start)), 1000);
    })`),
  );
  await frame.page().close();
  return rate;
}

export async function animation(browser: Browser, origin: string) {
  const ours = await frameRate((await playground(browser, origin, ANIMATION, 'Ready')).frame);
  const baseline = await frameRate((await plainPage(browser, PLAIN_ANIMATION)).mainFrame());
  return [atLeast('Animate 1,000 figures (frames a second)', ours, 0.9 * baseline, baseline)];
}
