import { spawn } from 'node:child_process';
import { freePort } from '@/scripts/free-port';
import { distPath, PACKAGE_ROOT } from '@/server/paths';
import { Bench, expect, SG, test } from './workbench';

test('the editor knows the library and the keys of a layout, across several files', async ({ bench, page }) => {
  await bench.open('/playground');
  await bench.write(`${SG}const layout = [[sg.Input({ key: '-NAME-' })]];
layout.push([sg.Button('OK')]);
const window = sg.Window('Keys', layout);
const [, values] = await window.read({ timeout: 0, close: true });
values['-NAEM-'];
`);
  await expect(bench.underlines).toHaveCount(1);
  await page.keyboard.press('F8');
  await expect(bench.code).toContainText("There is no key '-NAEM-' in values. The nearest is '-NAME-'.");
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+Shift+k');

  await page.keyboard.type("values['");
  await page
    .getByRole('listitem', { name: /^-NAME-/ })
    .or(page.getByRole('option', { name: /^-NAME-/ }))
    .click();
  await expect(bench.code).toContainText("values['-NAME-']");
  await expect(bench.underlines).toHaveCount(0);
  await bench.code.getByText('Window', { exact: true }).hover();
  await expect(page.getByRole('tooltip')).toContainText('Opens a window.');

  await bench.write('console.log(True);');
  await expect(bench.code.locator('.squiggly-warning')).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.getByText('Change to true')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(bench.code).toContainText('console.log(true);');

  await bench.addFile('shapes', 'export const area = (side: number) => side * side;');
  await bench.button('New file').click();
  await page.getByRole('textbox', { name: 'File name' }).fill('Shapes.ts');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('There is already a file named shapes.ts.');
  await bench.button('Cancel').click();

  await bench.button('Rename file').click();
  await page.getByRole('textbox', { name: 'File name' }).fill('squares');
  await page.keyboard.press('Enter');
  await bench.tab('main.ts').click();
  await bench.run("import { area } from './squares';\nconsole.log(area(3), area('4'));");
  await expect(bench.output).toHaveText('9 16');
  await expect(bench.underlines).toHaveText(['']);
  await bench.editor.focus();
  await page.keyboard.press('F8');
  await expect(bench.code).toContainText("not assignable to parameter of type 'number'");

  await bench.tab('squares.ts').click();
  await bench.button('Delete file').click();
  await expect(bench.tab('squares.ts')).toHaveCount(0);
  await bench.button('Undo').click();
  await bench.tab('squares.ts').click();
  await expect(bench.code).toContainText('side * side');
});

test('editors on one page share neither names nor shortcuts', async ({ bench: { page } }, info) => {
  const port = await freePort();
  const options = ['--port', `${port}`, '--data', info.outputPath('data'), '--content', 'tests/fixtures/workbench'];
  const env = { ...process.env, DATABASE_URL: '' };
  const site = spawn(process.execPath, [distPath('node/guilab.js'), 'serve', ...options], {
    cwd: PACKAGE_ROOT,
    env,
    stdio: 'ignore',
  });
  try {
    await page.setViewportSize({ width: 1366, height: 1600 });
    await expect(() => page.request.get(`http://127.0.0.1:${port}/api/health`)).toPass();
    await page.goto(`http://127.0.0.1:${port}/guides/two-editors`);
    const groups = page.getByRole('group', { name: /^Program ./ });
    const [first, second] = [new Bench(page, groups.nth(0)), new Bench(page, groups.nth(1))];
    await expect(first.output).toHaveText('first 1');
    await expect(second.output).toHaveText('second two');

    await second.write("const total: number = 'wrong';\nconsole.log('second, edited');");
    await first.write("const total: number = 3;\nconsole.log('first, edited', total);");
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(first.output).toHaveText('first, edited 3');
    await expect(second.output).toHaveText('second two');
    await expect(second.underlines).toHaveCount(1);
    await expect(first.underlines).toHaveCount(0);

    await page.getByTitle('Program windows').last().contentFrame().getByRole('button', { name: 'Wave' }).click();
    await expect(page.getByRole('log').last()).toHaveText('Pressed Wave');
    await expect(page.getByRole('button', { name: 'Start again' })).toHaveCount(3);
  } finally {
    site.kill();
  }
});

test('panes are resized and remembered, and stacked where the screen is narrow', async ({ bench, page }) => {
  await page.goto('/recipes/persistent-window');
  const parts = [
    page.getByRole('region', { name: 'Instructions' }),
    page.getByRole('tabpanel', { name: 'main.ts' }),
    page.getByTitle('Program windows'),
  ];
  const boxes = () => Promise.all(parts.map(async (part) => (await part.boundingBox())!));
  await expect(bench.control('Greet')).toBeInViewport();
  const [text, code, desktop] = await boxes();
  expect(text!.x + text!.width).toBeLessThanOrEqual(code!.x);
  expect(code!.x + code!.width).toBeLessThanOrEqual(desktop!.x);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);

  await page.mouse.move(desktop!.x, 300);
  await page.mouse.down();
  await page.mouse.move(desktop!.x + 100, 300, { steps: 3 });
  await page.mouse.up();
  expect((await boxes())[2]!.x).toBeCloseTo(desktop!.x + 100, -1);
  const handle = page.getByRole('separator', { name: 'Width of the text' });
  await handle.press('Home');
  const resized = await boxes();
  await page.reload();
  await expect(handle).toHaveAttribute('aria-valuenow', '15');
  expect(await boxes()).toEqual(resized);
  await bench.button('Hide the text').click();
  await expect(parts[0]!).toBeHidden();

  // A laptop at 200% zoom, then a small phone.
  for (const size of [
    { width: 683, height: 384 },
    { width: 320, height: 640 },
  ]) {
    await page.setViewportSize(size);
    const [text, code, desktop] = await boxes();
    expect(text!.y + text!.height).toBeLessThanOrEqual(code!.y);
    expect(code!.y + code!.height).toBeLessThanOrEqual(desktop!.y);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    await bench.button('Run').click();
    await expect(bench.control('Greet')).toBeInViewport();
  }
});
