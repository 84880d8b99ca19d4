import type { Browser } from '@playwright/test';
import { SG } from '../e2e/workbench';
import { plainPage, playground } from './browser';
import { atMost, mediansOf } from './figures';

/** Sixty lines, with `marker` on show. */
export const sixtyLines = (marker: string) => `
const prices: Record<string, number> = {
${Array.from({ length: 38 }, (_, index) => `  item${index}: ${index + 1},`).join('\n')}
};
function total(item: string, count: number): string {
  return ((prices[item] ?? 0) * count).toFixed(2);
}
const window = sg.Window('Shop', [
  [sg.Text('${marker}')],
  [sg.Text('Item'), sg.Input({ key: '-ITEM-', size: 16 })],
  [sg.Slider([1, 10], 1, { key: '-COUNT-', orientation: 'h' })],
  [sg.Text('', { key: '-TOTAL-', size: 20 })],
  [sg.Button('Total'), sg.Button('Exit')],
]);
while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED || event === 'Exit') break;
  const sum = total(values['-ITEM-'], values['-COUNT-']);
  window['-TOTAL-'].update(sum);
}
window.close();
`;

const BARE = `<body><script src="/esbuild-wasm/lib/browser.min.js"></script><script>
  let contents, context;
  async function run(source) {
    contents = source;
    if (!context) await esbuild.initialize({ wasmURL: '/esbuild-wasm/esbuild.wasm' });
    context ??= await esbuild.context({
      entryPoints: ['main'], bundle: true, write: false, format: 'esm',
      plugins: [{ name: 'memory', setup(build) {
        build.onResolve({ filter: /.*/ }, ({ path }) => (path === 'main' ? { path, namespace: 'memory' } : { path, external: true }));
        build.onLoad({ filter: /.*/ }, () => ({ contents, loader: 'ts' }));
      } }],
    });
    const start = preciseNow();
    const done = painted(() => true);
    const { outputFiles } = await context.rebuild();
    const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(1)'])));
    worker.onmessage = () => (document.body.textContent = outputFiles[0].text.length + ' ' + start);
    const end = await done;
    worker.terminate();
    return end - start;
  }
</script>`;

export async function runToPaint(browser: Browser, origin: string) {
  const { page, bench, frame } = await playground(browser, origin, sixtyLines('First'), 'Total');
  const bare = await plainPage(browser, BARE);

  const editThenRun = (pauseMs: number) => async (round: number) => {
    const marker = `Round ${round} after ${pauseMs}.`;
    await bench.write(SG + sixtyLines(marker));
    await page.waitForTimeout(pauseMs);
    const shown = frame.evaluate((marker) => painted(() => document.body.textContent.includes(marker)), marker);
    const start = await page.evaluate(() => {
      const button = document.querySelector<HTMLElement>('button[title^="Run"]')!;
      const now = preciseNow();
      button.click();
      return now;
    });
    const time = (await shown) - start;
    await page.waitForTimeout(1200);
    return time;
  };

  // The editor compiles ahead after 200 ms, so only the second of these counts the compiler's time.
  const [afterPause, atOnce, baseline] = await mediansOf(15, editThenRun(400), editThenRun(120), async (round) => {
    const time = await bare.evaluate<number>(`run(${JSON.stringify(SG + sixtyLines(`Round ${round}.`))})`);
    await bare.waitForTimeout(200);
    return time;
  });
  return [
    atMost('Run pressed 400 ms after an edit, to the program painted (ms)', afterPause, 1.5 * baseline, baseline),
    atMost('Run pressed 120 ms after an edit, with nothing compiled ahead (ms)', atOnce, 1.5 * baseline, baseline),
  ];
}
