import type { Patch } from '@/sandbox-runtime/protocol/patches';
import type { Kind, Props } from '@/sandbox-runtime/protocol/props';
import { expect, test } from './desktop';
import { boxOf, drag } from './pointing';

const GREETER = `
const window = sg.Window('Greeter', [
  [sg.Text('Name'), sg.Input({ key: '-NAME-' })],
  [sg.Input({ tooltip: 'Your town' }), sg.Input({ key: '-POST-CODE-', size: [6, 1] })],
  [sg.Text('', { key: '-OUT-' })],
  [sg.Button('Greet'), sg.Button('Crash')],
]);
while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  if (event === 'Crash') throw new Error('on purpose');
  window['-OUT-'].update('Hello, ' + values['-NAME-']);
}
console.log('closed');`;

const create = (id: number, kind: Kind, props: Props): Patch => ({ op: 'create', id, kind, props });
const step = (patches: Patch[], more = {}) => ({ description: '', output: '', problems: [], patches, ...more });

test('a window is named, used, moved and closed', async ({ desktop, page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await desktop.run(GREETER);
  const window = desktop.window('Greeter');
  await expect(window.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await expect(window.getByRole('textbox', { name: 'POST CODE' })).toBeVisible();
  await window.getByRole('textbox', { name: 'Your town' }).hover();
  await expect(desktop.frame.getByRole('tooltip')).toHaveText('Your town');

  const start = await boxOf(window);
  expect(start.x + start.width / 2).toBeCloseTo(400, -1);
  expect(start.y + start.height / 2).toBeCloseTo(300, -1);
  await drag(window.getByText('Greeter'), 40, -30);
  expect(await boxOf(window)).toMatchObject({ x: start.x + 40, y: start.y - 30 });

  await page.keyboard.type('<b>Ada</b>');
  await desktop.button('Greet').click();
  await expect(window.getByText('Hello, <b>Ada</b>')).toBeVisible();

  await window.getByRole('group', { name: 'Window bar' }).press('ArrowDown');
  expect((await boxOf(window)).y).toBe(start.y - 20);
  await drag(window.getByText('Greeter'), 0, -start.y + 10);
  expect((await boxOf(window)).y).toBe(0);

  await desktop.button('Close window').click();
  await expect(desktop.output).toHaveText('closed');
  await expect(desktop.status).toHaveText('ended');
  await expect(window).toHaveCount(0);
});

test('a program leaves the keyboard alone, and its window outlives it', async ({ desktop, page }) => {
  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await desktop.run(GREETER, { focus: false });
  await expect(desktop.button('Crash')).toBeVisible();
  await page.keyboard.type('still here');
  await expect(page.locator('textarea')).toHaveValue('still here');

  const name = desktop.frame.getByRole('textbox', { name: 'Name' });
  await page.mouse.click(10, 300);
  await expect(name).toBeFocused();
  await page.keyboard.type('Ada');
  await desktop.button('Crash').click();
  await expect(desktop.status).toHaveText('ended');
  await expect(name).toBeDisabled();
  await name.focus();
  await page.keyboard.type('x');
  await expect(name).toHaveValue('Ada');
});

test('typing survives a slow program, which still has the last word', async ({ desktop, page }) => {
  await desktop.run(`
    const window = sg.Window('Slow', [[sg.Input({ key: 'in', enableEvents: true })]]);
    while (true) {
      const [, values] = await window.read();
      for (const start = Date.now(); Date.now() - start < 40; );
      window['in'].update(values['in'].replace(/\\d/g, '').toUpperCase());
    }`);
  const field = desktop.frame.getByRole('textbox');
  await expect(field).toBeFocused();
  await page.keyboard.type('the quick brown fox', { delay: 10 });
  await expect(field).toHaveValue('THE QUICK BROWN FOX');
  await page.keyboard.type('7');
  await expect(field).toHaveValue('THE QUICK BROWN FOX');
});

test('every window can be reached in a small pane', async ({ desktop, page }) => {
  await page.setViewportSize({ width: 380, height: 300 });
  await desktop.run(`
    const windows = [1, 2, 3, 4, 5, 6].map((n) => sg.Window('Small ' + n, [[sg.Button('Press')]]));
    windows.push(sg.Window('Far', [[sg.Text('away')]], { location: [2000, 1500] }));
    for (const window of windows) window.refresh();
    const big = sg.Window('Big', [[sg.Text('', { size: [90, 40] })], [sg.Button('Last')]]);
    console.log((await big.read({ close: true }))[0]);
    await windows[0].read();`);
  await desktop.button('Last').click();
  await expect(desktop.output).toHaveText('Last');
  await expect(desktop.window()).toHaveCount(7);
  const corners = new Set<string>();
  for (const window of await desktop.window().all()) {
    await expect(window).toBeInViewport({ ratio: 1 });
    corners.add(await boxOf(window).then(({ x, y }) => `${x},${y}`));
  }
  expect(corners.size).toBe(7);
});

test('a recording is drawn up to a step, however malformed, and can be inspected', async ({ desktop, page }) => {
  const chain = Array.from({ length: 5_000 }, (_, index) => create(100 + index, 'column', { rows: [[101 + index]] }));
  const steps = [
    step([create(1, 'window', { text: 'Earlier run' })], { launch: true }),
    step(
      [
        create(2, 'window', { text: 'Knot', rows: [[3, 3, 2, 99], [5], [100]] }),
        create(3, 'column', { rows: [[4, 3]] }),
        create(4, 'column', { rows: [[3, 5, 5]] }),
        create(5, 'button', { text: 'Once', key: '"-B-"' }),
        ...chain,
      ],
      { launch: true },
    ),
    step([create(99, 'text', { text: '<img src=x>' })], { target: 5 }),
  ];
  await page.evaluate((steps) => window.sandbox.show(steps), steps);
  await expect(desktop.window()).toHaveAccessibleName('Knot');
  await expect(desktop.button('Once')).toHaveCSS('outline-style', 'solid');
  await expect(desktop.frame.getByText('<img src=x>')).toBeVisible();
  await page.evaluate((steps) => window.sandbox.show(steps), steps.slice(0, 1));
  await expect(desktop.window()).toHaveAccessibleName('Earlier run');

  await desktop.run(GREETER);
  await expect(desktop.frame.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.evaluate(() => window.sandbox.setInspecting(true));
  await desktop.settled();
  const inspected = () => page.evaluate(() => window.events.findLast(({ type }) => type === 'inspect'));
  await desktop.button('Crash').click();
  await expect.poll(inspected).toMatchObject({ chosen: true, node: { kind: 'button', props: { text: 'Crash' } } });
  await page.keyboard.press('ArrowLeft');
  await expect.poll(inspected).toMatchObject({ chosen: false, node: { props: { text: 'Greet' } } });
  await desktop.settled();
  await expect(desktop.status).toHaveText('running');
});
