import { expect, SG, test } from './workbench';

test('a recipe is live before the editor loads, then is edited and run, on a network that drops out', async ({
  bench,
  page,
  context,
}) => {
  const dropped = /\/assets\/(editor-\w+\.js|typescript-worker|esbuild)/;
  const asked: string[] = [];
  await context.route(dropped, (route) => {
    asked.push(route.request().url());
    return route.abort();
  });
  await page.goto('/recipes/persistent-window');
  await bench.desktop.getByRole('textbox', { name: 'Name' }).fill('Sam');
  await bench.control('Greet').click();
  await expect(bench.desktop.getByText('Hello, Sam!')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Text of main.ts' })).toContainText('await window.read()');
  await expect(page.getByText('The editor could not be loaded')).toBeVisible();
  expect(asked).toEqual([expect.stringContaining('/editor-')]);

  await context.unroute(dropped);
  await context.route(/typescript-worker|esbuild/, (route) => route.abort());
  await bench.button('Retry').click();
  await bench.run(`${SG}const n: number = 'a type error';
    const window = sg.Window('Mine', [[sg.Button('Press me')]]);
    console.log((await window.read({ close: true }))[0], n);`);
  const compiler = page.getByRole('alert').filter({ hasText: 'The compiler could not be loaded' });
  const types = page.getByRole('alert').filter({ hasText: 'type checking could not be loaded' });
  await expect(compiler).toBeVisible();
  await expect(types).toBeVisible();

  await context.unrouteAll();
  await types.getByRole('button', { name: 'Retry' }).click();
  await expect(bench.underlines).toHaveCount(1);
  await compiler.getByRole('button', { name: 'Retry' }).click();
  await bench.control('Press me').click();
  await expect(bench.output).toHaveText('Press me a type error');
  await expect(bench.status).toHaveText('Finished');
});

test('a frame that comes with the page is used whenever it arrives, and can be retried', async ({ bench, page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/assets\/editor-\w+\.js/, () => undefined);
  await page.route('**/_next/**/*.js', (route) => held.then(() => route.continue()));
  await page.goto('/recipes/persistent-window', { waitUntil: 'commit' });
  await expect(bench.desktop.locator('#library')).toBeAttached();
  release();
  await expect(bench.control('Greet')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(1);

  await page.route('**/assets/frame-*', (route) => route.fulfill({ status: 503, body: 'Down' }), { times: 1 });
  await page.reload();
  await bench.button('Retry').click();
  await expect(bench.control('Greet')).toBeVisible();
});

test('each kind of bad input gets a clear message and leaves the draft as it was', async ({ bench, page }) => {
  await bench.open('/labs/gui-basics/button-window');
  const inFunction = (body: string) => `${SG}export async function buttonWindow() {\n  ${body}\n}\n`;
  const cases: [code: string, message: RegExp][] = [
    [inFunction('const = 1;'), /Error\s*button-window\.ts:3/],
    [`${SG}export function other() {}\n`, /buttonWindow/],
    [`\nimport pad from 'left-pad';\npad();\n`, /button-window\.ts:2.*left-pad/s],
    [inFunction("throw new Error('<b>boom</b>');"), /button-window\.ts:3.*<b>boom<\/b>/s],
  ];
  for (const [code, message] of cases) {
    await bench.run(code);
    await expect(bench.status).toHaveText('Error');
    await expect(bench.output).toContainText(message);
    expect(await bench.source()).toBe(code);
  }

  await test.step('the error is underlined, and its place leads to its line', async () => {
    await expect(bench.underlines).toHaveCount(1);
    await bench.button('button-window.ts:3').click();
    await expect(bench.editor).toBeFocused();
    await page.keyboard.press('Home');
    await page.keyboard.insertText('// ');
    await expect(bench.underlines).toHaveCount(0);
    expect((await bench.source()).split('\n')[2]).toContain('//');
  });

  await test.step('a flood is cut short', async () => {
    const flood = inFunction('for (let n = 0; ; n++) console.log(`line ${n}`);');
    await bench.run(flood);
    await expect(bench.output).toContainText('Only the end is kept');
    await bench.button('Stop').click();
    await expect(bench.status).toHaveText(/Stopped|Error/);
    expect((await bench.output.textContent())!.length).toBeLessThan(60_000);
    expect(await bench.source()).toBe(flood);
  });
});

test('an endless loop is stopped, and does not start again on reload', async ({ bench, page }) => {
  await bench.open('/recipes/one-shot-window');
  await bench.run('while (true) {}');
  await expect(page.getByRole('alert').filter({ hasText: 'not responding' })).toBeVisible();
  await bench.button('Stop').click();
  await expect(bench.status).toHaveText('Stopped');

  await page.reload();
  await expect(bench.code).toContainText('while (true) {}');
  await expect(page.getByText('Press Run, and your window opens here.')).toBeVisible();
  await expect(bench.status).toBeEmpty();

  await bench.button('Run').click();
  await expect(bench.status).toHaveText(/Starting|Running/);
  await bench.write("console.log('free again');");
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(bench.output).toHaveText('free again');
});
