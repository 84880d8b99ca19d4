import { violations } from './axe';
import { expect, SG, test } from './workbench';

const COUNTER = `${SG}const greeting = 'hi';
async function count(step: number) {
  const window = sg.Window('Counter', [[sg.Text('', { key: '-OUT-' }), sg.Button('Add')]]);
  let total = 0;
  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED) break;
    total += step;
    console.log('total', total);
  }
}
await count(2);`;

test('the debugger watches and changes the locals of the function that is waiting', async ({ bench, page }) => {
  await bench.open('/playground');
  await expect(bench.tab('Variables')).toBeHidden();
  await bench.run(COUNTER);
  await bench.button('Debug').click();

  const row = (table: string, name: string) =>
    page
      .getByRole('table', { name: table })
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name, exact: true }) });
  await expect(page.getByRole('group', { name: 'Debugger' })).toContainText('Waiting in count at main.ts:7');
  await expect(row('Variables', 'greeting')).toContainText("'hi'");
  await expect(row('Variables', 'event')).toBeHidden();
  await bench.button('Watch total').click();
  await page.getByRole('textbox', { name: 'Expression to watch' }).fill('total * step');
  await page.keyboard.press('Enter');
  await bench.control('Add').click();
  await expect(row('Watch list', 'total').getByRole('cell').first()).toHaveText('2');
  await expect(row('Watch list', 'total * step').getByRole('cell').first()).toHaveText('4');
  await expect(row('Variables', 'event')).toContainText("'Add'");
  expect(await violations(page)).toEqual([]);

  await bench.tab('REPL').click();
  const transcript = page.getByRole('log', { name: 'REPL transcript' });
  for (const [code, answer] of [
    ['const bonus = 30 + 10', '40'],
    ['total += bonus', '42'],
    ["window['-OUT-'].update('from the REPL')", 'undefined'],
    ['greeting = 1', 'greeting is a constant, so it cannot be given a new value.'],
    ['nope', 'nope is not defined.'],
    ['await sg.sleep(1).then(() => ({ a: step }))', '{ a: 2 }'],
  ] as const) {
    await page.getByRole('textbox', { name: 'Code to evaluate' }).fill(code);
    await page.keyboard.press('Enter');
    await expect(transcript.getByRole('paragraph').last()).toHaveText(answer);
  }
  await expect(bench.desktop.getByText('from the REPL')).toBeVisible();
  await bench.control('Add').click();
  await bench.tab('Output').click();
  await expect(bench.output).toContainText('total 44');

  await bench.run(`${SG}let shown = 7;\nsg.showDebuggerWindow();\nawait sg.popup('Look');`);
  await expect(row('Variables', 'shown')).toContainText('7');
  await expect(bench.button('Stop watching total')).toBeVisible();
});

test('a mistake is underlined as it is typed, explained when run, and mended by its fix', async ({ bench, page }) => {
  await bench.open('/playground');
  await bench.write(
    `${SG}const window = sg.Window('Hi', [[sg.OK()]]);\nconst [event] = window.read();\nconsole.log('Got', event);`,
  );
  await expect(bench.code.locator('.squiggly-warning')).not.toHaveCount(0);
  await bench.button('Run').click();
  const panel = page.getByRole('tabpanel', { name: 'Output' });
  await expect(panel).toContainText('Errormain.ts:3read is missing its await');
  await expect(panel.getByRole('link', { name: /recipe/ })).toHaveAttribute('href', '/recipes/persistent-window');
  await bench.button('Add await').click();
  await bench.button('Run').click();
  await bench.control('OK').click();
  await expect(bench.output).toContainText('Got OK');

  // The same words as QuickJS gives: see tests/runtime/programs.test.ts.
  await bench.run('const rows: string[][] = [];\nconsole.log(rows[0].length);');
  await expect(panel).toContainText('main.ts:2The program asked for length of something that is undefined.');
});
