// Prints how fast the view is beside DOM written by hand. It asserts nothing about time.
import { type Desktop, expect, test } from '../e2e/desktop';

const ROUNDS = 15;

function summary(times: number[]) {
  times.sort((a, b) => a - b);
  return `fastest ${times[0]!.toFixed(1)} ms, median ${times[times.length >> 1]!.toFixed(1)} ms`;
}

/** Milliseconds from a click on a button until the frame after the document has changed. */
function clickToPaint(desktop: Desktop, name: string) {
  return desktop.button(name).evaluate(async (button: HTMLElement) => {
    await new Promise((resolve) => setTimeout(resolve, 200));
    const afterPaint = (resolve: () => void) => {
      // Resize observers run in every frame that has been laid out, even one that has begun already.
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        setTimeout(resolve);
      });
      observer.observe(button);
    };
    const changed = new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        afterPaint(resolve);
      });
      observer.observe(document.body, { childList: true, subtree: true });
    });
    const start = performance.now();
    button.click();
    await changed;
    return performance.now() - start;
  });
}

test('a grid of 900 buttons, and a label', async ({ desktop }) => {
  await desktop.run(`
    const window = sg.Window('Bench', [[sg.Button('Grid'), sg.Button('Label'), sg.Button('Clear'), sg.Text('', { key: 'n', size: 9 })]]);
    const range = [...Array(30).keys()];
    let grid;
    for (let n = 0; ; n++) {
      const [event] = await window.read();
      if (event === 'Grid') grid = sg.Window('Grid', range.map((row) => range.map((column) => sg.Button(column, { key: [row, column], size: 2, pad: 0 }))));
      if (event === 'Label') window['n'].update(n);
      if (event === 'Clear') grid.close();
    }`);
  await desktop.frame.locator('body').evaluate((body) => {
    const area = body.appendChild(document.createElement('div'));
    area.style.position = 'fixed';
    const add = (parent: Element, tag: string, text = '') =>
      Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });
    const [grid, label, clear] = ['grid', 'label', 'clear'].map((name) => add(area, 'button', `Plain ${name}`));
    const shown = add(area, 'div');
    label!.onclick = () => (shown.textContent = String(Math.random()));
    clear!.onclick = () => shown.replaceChildren();
    grid!.onclick = () => {
      for (let row = 0; row < 30; row++) {
        const line = add(shown, 'div');
        for (let column = 0; column < 30; column++) add(line, 'button', String(column)).onclick = () => {};
      }
    };
  });

  const times: Record<string, number[]> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of ['Grid', 'Clear', 'Label', 'Plain grid', 'Plain clear', 'Plain label'])
      (times[name] ??= []).push(await clickToPaint(desktop, name));
  }
  for (const [name, all] of Object.entries(times)) console.log(`${name}: ${summary(all)}`);
});

test('a flood of updates', async ({ desktop, page }) => {
  await desktop.run(`
    const window = sg.Window('Flood', [[sg.Text('', { key: 'time' })], [sg.Text('', { key: 'filler', size: [40, null] })]]);
    for (let n = 0; ; n++) { window['time'].update('At ' + Date.now()); window['filler'].update(n + ' word'.repeat(100)); window.refresh(); }`);
  for (let seconds = 3; seconds <= 15; seconds += 3) {
    await page.waitForTimeout(3_000);
    const lag = await desktop.frame
      .getByText(/^At /)
      .evaluate((text) => Date.now() - Number(text.textContent!.slice(3)));
    console.log(`After ${seconds} s the view is ${lag} ms behind the program`);
  }
  const start = Date.now();
  await page.evaluate(() => window.sandbox.stop());
  await expect(desktop.window()).toHaveCount(0);
  console.log(`Stop took ${Date.now() - start} ms`);
});
