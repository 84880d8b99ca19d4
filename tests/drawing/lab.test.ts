import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '@/server/paths';
import { grader } from '../support/programs';

/** Right answers that differ from the model ones in method. Each is the body of the exercise's function. */
const OTHER_ANSWERS = {
  'paint-grid': `
    const graph = sg.Graph([250, 170], [0, 0], [columns, rows], { enableEvents: true, floatValues: true });
    const window = sg.Window('', [[graph], [sg.Exit()]]);
    const painted = new Set<string>();
    for (let [event, values] = await window.read(); event === 0; [event, values] = await window.read()) {
      const [x, y] = values[0].map(Math.floor);
      const clear = painted.delete(x + ' ' + y);
      if (!clear) painted.add(x + ' ' + y);
      graph.drawRectangle([x, y], [x + 1, y + 1], clear ? 'white' : '#000', 'gray');
      console.log(painted.size, 'painted');
    }
    window.close();`,
  'rubber-band': `
    const graph = sg.Graph([300, 200], [0, 0], [300, 200], { key: 'g', dragSubmits: true });
    const window = sg.Window('', [[graph], [sg.Exit()]]);
    const boxes = [];
    let start;
    while (true) {
      const [event, { g }] = await window.read();
      if (!event || event === 'Exit') return window.close();
      start ??= g;
      if (event !== 'g') {
        const size = [0, 1].map((axis) => Math.abs(g[axis] - start[axis]));
        if (!size.includes(0)) boxes.push([start, g]), console.log('Box', size.join(' by '));
        start = undefined;
      }
      graph.erase();
      for (const [from, to] of start ? [...boxes, [start, g]] : boxes) graph.drawRectangle(to, from);
    }`,
  stopwatch: `
    const time = sg.Text('0.0');
    const window = sg.Window('', [[sg.Text('Seconds'), time], ['Start', 'Stop', 'Lap', 'Exit'].map((text) => sg.Button(text))]);
    let banked = 0;
    let since = null;
    const seconds = () => ((banked + (since === null ? 0 : Date.now() - since)) / 1000).toFixed(1);
    while (true) {
      const [event] = await window.read({ timeout: 100 });
      if (event === null || event === 'Exit') return window.close();
      if (event === 'Start') since ??= Date.now();
      if (event === 'Stop' && since !== null) [banked, since] = [banked + Date.now() - since, null];
      if (event === 'Lap') console.log('Lap at ' + seconds());
      time.update(seconds());
    }`,
  'print-job': `
    const bar = sg.ProgressBar(100);
    const window = sg.Window('', [[bar, sg.Cancel()]]);
    for (let page = 1; page <= pages; page++) {
      await printPage(page);
      bar.update((page / pages) * 100);
      if ((await window.read(10))[0] === sg.TIMEOUT_EVENT) continue;
      console.log('Cancelled:', page, 'of', pages, 'printed');
      return window.close();
    }
    console.log('Finished');
    window.close();`,
  'catch-the-dot': `
    const graph = sg.Graph([200, 200], [0, 0], [100, 100], { key: 'g', enableEvents: true });
    const label = sg.Text();
    const window = sg.Window('', [[label], [graph]]);
    const dot = graph.drawCircle([50, 50], RADIUS, 'red');
    const started = Date.now();
    let [x, y, score] = [50, 50, 0];
    while (Date.now() - started < seconds * 1000 && !window.isClosed()) {
      const [event, { g }] = await window.read(100);
      if (event !== 'g' || Math.hypot(g[0] - x, g[1] - y) > RADIUS) continue;
      [x, y] = [x, y].map(() => 8 + Math.floor(Math.random() * 85));
      graph.relocateFigure(dot, x - RADIUS, y + RADIUS);
      label.update(++score);
    }
    console.log('Score:', score);
    window.close();`,
};

test.each(Object.entries(OTHER_ANSWERS))('%s passes an answer in another style', async (exercise, body) => {
  const folder = join(PACKAGE_ROOT, 'content/labs/drawing-and-time', exercise);
  const [opening] = /^.*: Promise<void> \{/s.exec(readFileSync(join(folder, 'solution.ts'), 'utf8'))!;
  const source = { entry: `${exercise}.ts`, files: { [`${exercise}.ts`]: `${opening}${body}}` } };
  const { checks, passed } = await grader.grade({ source, checkFiles: [join(folder, 'check.ts')], seed: 1 });
  expect(checks.filter((check) => !check.passed)).toEqual([]);
  expect(passed).toBe(true);
});
