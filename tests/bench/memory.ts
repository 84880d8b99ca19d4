import type { Browser } from '@playwright/test';
import { SG } from '../e2e/workbench';
import { playground } from './browser';
import { atMost, median } from './figures';
import { residentMb } from './processes';
import { sixtyLines } from './running';

const REDRAWING = `
const graph = sg.Graph([300, 200], [0, 0], [300, 200]);
const window = sg.Window('Redraw', [[sg.Button('Ready'), sg.Text('', { key: '-N-', size: 9 })], [graph]]);
for (let n = 0; ; n++) {
  await window.read({ timeout: 16 });
  graph.erase();
  for (let i = 0; i < 100; i++) graph.drawCircle([Math.random() * 300, Math.random() * 200], 4, { fillColor: 'gold' });
  window['-N-'].update(n);
  console.log('Frame', n);
}`;

/** All of the page, its frame and their workers. */
async function renderersMb(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return residentMb(processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id));
}

/** Memory has levelled off if the last quarter of the samples is within a tenth of the second quarter. */
function levelling(name: string, samples: number[]) {
  const quarter = Math.floor(samples.length / 4);
  return [
    atMost(name, median(samples.slice(-quarter)), 1.1 * median(samples.slice(quarter, 2 * quarter)), samples[0]!),
  ];
}

export async function longRedraw(browser: Browser, origin: string) {
  const { page } = await playground(browser, origin, REDRAWING, 'Ready');
  const samples = [];
  for (let seconds = 10; seconds <= 300; seconds += 10) {
    await page.waitForTimeout(seconds === 10 ? 5000 : 10_000);
    samples.push(await renderersMb(browser));
  }
  return levelling('Memory after 5 minutes of redrawing, beside 10 seconds (MB)', samples);
}

export async function manyRuns(browser: Browser, origin: string) {
  const { bench } = await playground(browser, origin, sixtyLines('First'), 'Total');
  const samples = [];
  for (let run = 1; run <= 200; run++) {
    await bench.run(SG + sixtyLines(`Run ${run}.`));
    await bench.desktop.getByText(`Run ${run}.`).waitFor();
    if (run % 10 === 0) samples.push(await renderersMb(browser));
  }
  return levelling('Memory after 200 Runs, beside 10 (MB)', samples);
}
