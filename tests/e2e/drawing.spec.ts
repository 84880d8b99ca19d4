import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, test } from './desktop';
import { boxOf } from './pointing';

/** The colour at a pixel of a canvas, as `red,green,blue,alpha`. */
const colorAt = (canvas: Locator, x: number, y: number) =>
  canvas.evaluate(
    (element: HTMLCanvasElement, [x, y]) =>
      element
        .getContext('2d')!
        .getImageData(x! * devicePixelRatio, y! * devicePixelRatio, 1, 1)
        .data.join(),
    [x, y],
  );

const RED = '255,0,0,255';
const CLEAR = '0,0,0,0';

const DRAG_THE_DISC = `
const graph = sg.Graph([200, 200], [0, 0], [100, 100], { key: 'G', dragSubmits: true, description: 'Board' });
const window = sg.Window('Drag', [[graph], [sg.Button('OK', { bindReturnKey: true })]]);
const disc = graph.drawCircle([50, 50], 10, 'red');
graph.drawText('Start', [50, 95]);
graph.drawImage({ data: sg.DEFAULT_BASE64_ICON, location: [0, 28] });
while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  graph.relocateFigure(disc, values.G[0] - 10, values.G[1] + 10);
  if (event !== 'G') console.log(event, ...values.G);
}`;

const ASK_FOR_TEXT = `
const graph = sg.Graph([300, 100], [0, 0], [300, 100], { key: 'G', enableEvents: true, description: 'Map' });
const window = sg.Window('Labels', [[graph]]);
while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  console.log(await graph.askText(values.G));
}`;

test('a graph is painted, described, and dragged on by mouse and by keyboard', async ({ desktop, page }) => {
  await desktop.run(DRAG_THE_DISC);
  const board = desktop.frame.getByRole('application', { name: 'Board' });
  const picture = board.getByRole('img', { name: 'Drawing of 1 circle, 1 image. Text: Start.' });
  await expect.poll(() => colorAt(picture, 100, 100)).toBe(RED);
  await expect.poll(() => colorAt(picture, 12, 156)).toBe('47,111,222,255');

  const { x, y } = await boxOf(board);
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 161, y + 59, { steps: 5 });
  await page.mouse.up();
  await expect(desktop.output).toHaveText('G+UP 80 70');
  await expect.poll(() => colorAt(picture, 160, 60)).toBe(RED);
  expect(await colorAt(picture, 100, 100)).toBe(CLEAR);

  for (const key of [
    'ArrowLeft',
    'Tab',
    'Shift+Tab',
    'Space',
    'ArrowLeft',
    'ArrowLeft',
    'Space',
    'ArrowDown',
    'Enter',
  ]) {
    await page.keyboard.press(key);
  }
  await expect(desktop.output).toHaveText('G+UP 80 70 G+UP 40 50 G+UP 40 45');
  await expect(desktop.frame.getByText('40, 45')).toBeVisible();
  await desktop.settled();
  await expect(desktop.output).not.toContainText('OK');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a click on a graph brings the keyboard from the page to its text entry', async ({ desktop, page }) => {
  await desktop.run(ASK_FOR_TEXT, { focus: false });
  await desktop.frame.getByRole('application', { name: 'Map' }).click();
  await expect(desktop.frame.getByRole('textbox', { name: 'Text' })).toBeFocused();
  await page.keyboard.type('Long Sands\n');
  await expect(desktop.output).toHaveText('Long Sands');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a text entry opens at the point and keeps the keyboard until it is done', async ({ desktop, page }) => {
    await desktop.run(ASK_FOR_TEXT);
    const map = desktop.frame.getByRole('application', { name: 'Map' });
    const entry = desktop.frame.getByRole('textbox', { name: 'Text' });
    await map.tap({ position: { x: 40, y: 30 } });
    await expect(entry).toBeFocused();
    const [around, box] = [await boxOf(map), await boxOf(entry)];
    expect(Math.hypot(box.x - around.x - 40, box.y + box.height / 2 - around.y - 30)).toBeLessThan(2);

    await page.keyboard.type('one');
    await entry.click();
    await map.click({ position: { x: 295, y: 80 } });
    await expect(desktop.output).toHaveText('one');
    await expect(entry).toBeFocused();
    const atTheEdge = await boxOf(entry);
    expect(atTheEdge.x + atTheEdge.width).toBeLessThanOrEqual(around.x + around.width + 1);

    await page.keyboard.type('two\n');
    await expect(desktop.output).toHaveText('one two');
    await expect(map).toBeFocused();
    await expect(entry).toHaveCount(0);
  });
});

test('Chart.js is fetched for the first plot, and draws what the program says', async ({ desktop, page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => /chart-/.test(request.url()) && fetched.push(request.url()));
  await desktop.run(`
    import * as sg from 'simplegui';
    import { addPlot } from 'simplegui/plot';
    const window = sg.Window('Plot', [[sg.Canvas({ key: 'C', size: [400, 300] })], [sg.Button('Next')]]);
    await window.read();
    const [ax, figure] = addPlot(window.C);
    for (const heights of [[9, 1], [1, 9]]) {
      ax.clear();
      ax.bar(['<b>Left', 'Right'], heights, { color: 'red', label: 'Rain' });
      ax.setYlabel('mm');
      figure.draw();
      await window.read();
    }`);
  await expect(desktop.frame.getByRole('img', { name: 'Empty drawing.' })).toBeVisible();
  expect(fetched).toEqual([]);

  const chart = desktop.frame.locator('.plot canvas');
  const tops = async () => [await colorAt(chart, 140, 120), await colorAt(chart, 300, 120)];
  await desktop.button('Next').click();
  await expect(
    desktop.frame.getByRole('img', { name: 'Plot. Up: mm. Bars "Rain" of 2 values: 9 at <b>Left, 1 at Right.' }),
  ).toBeVisible();
  await expect.poll(tops).toEqual([RED, CLEAR]);
  await desktop.button('Next').click();
  await expect.poll(tops).toEqual([CLEAR, RED]);
  expect(fetched).toHaveLength(1);
});

test('an image is scaled, named and clicked, and a GIF steps frame by frame', async ({ desktop }) => {
  await desktop.run(`
    const face = sg.Image(sg.EMOJI_BASE64_HAPPY_JOY, { zoom: 2, enableEvents: true, description: 'Next frame' });
    const bars = sg.Image({ description: 'Loading' });
    const window = sg.Window('Images', [[face, bars]]);
    do bars.updateAnimation(sg.DEFAULT_BASE64_LOADING_GIF);
    while ((await window.read())[0] !== sg.WIN_CLOSED);`);
  const face = desktop.button('Next frame');
  expect(await boxOf(face)).toMatchObject({ width: 112, height: 112 });

  // The first bar grows to this height in the second frame, and has shrunk from it by the fifth.
  const top = () => colorAt(desktop.frame.getByRole('img', { name: 'Loading' }).locator('canvas'), 4, 4);
  expect(await top()).toBe(CLEAR);
  await face.click();
  await expect.poll(top).toBe('76,141,246,255');
  for (let frame = 0; frame < 3; frame++) await face.press('Enter');
  await expect.poll(top).toBe(CLEAR);
});

test('the previewer shows each theme in its own colours', async ({ desktop, page }) => {
  await desktop.run('await sg.themePreviewer();');
  const samples = desktop.frame.getByRole('list', { name: 'Themes' }).getByRole('listitem');
  await expect(samples).toHaveCount(160);
  await expect(samples.filter({ hasText: 'Reddit' })).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect((await new AxeBuilder({ page }).disableRules('color-contrast').analyze()).violations).toEqual([]);
  await desktop.button('Close').click();
  await expect(desktop.status).toHaveText('ended');
});
