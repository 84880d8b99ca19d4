import { readFileSync, writeFileSync } from 'node:fs';
import { guilab } from '../support/cli';
import { expect, SG, test } from './workbench';

const FORM = `${SG}const window = sg.Window('Order', [
  [sg.Menu([['File', ['Open', 'More', ['Print']]]])],
  [sg.Text('Name'), sg.Input({ key: '-NAME-', size: [12, 1] })],
  [sg.Listbox(['apple', 'pear'], { key: '-FRUIT-', size: [10, 2], enableEvents: true })],
  [sg.Slider({ range: [1, 5], orientation: 'h', key: ['size', 1] })],
  [sg.Checkbox('Gift', { key: '-GIFT-' }), sg.Combo(['post', 'van'], { key: '-BY-', readonly: true }), sg.Spin([1, 2], { key: '-N-' })],
  [sg.Button('Send', { bindReturnKey: true })],
]);
while (true) {
  const [event, values] = await window.read();
  console.log(event, JSON.stringify(values));
  if (event === sg.WIN_CLOSED) break;
}`;

test('a run is looked into, saved as actions, and played again by the command line', async ({ bench, page }, info) => {
  await bench.open('/playground');
  await bench.run(FORM);
  const name = bench.desktop.getByRole('dialog', { name: 'Order' }).getByRole('textbox', { name: 'Name' });
  await name.pressSequentially('Sm');
  await name.press('ArrowLeft');
  await name.pressSequentially('a');
  await name.press('Enter');
  await bench.desktop.getByRole('option', { name: 'pear' }).click();
  await bench.desktop.getByRole('slider').press('ArrowRight');
  await bench.control('Send').press('Space');
  for (const item of ['File', 'More', 'Print']) await bench.desktop.getByRole('menuitem', { name: item }).click();

  await bench.desktop.getByRole('checkbox', { name: 'Gift' }).click();
  await bench.desktop.getByRole('combobox').click();
  await bench.desktop.getByRole('option', { name: 'van' }).click();
  await bench.desktop.getByRole('spinbutton').press('ArrowUp');

  await bench.tab('Events').click();
  const reads = page.getByRole('group', { name: 'Event log' }).getByRole('listitem');
  await expect(reads).toContainText([/'Send'.*-NAME-: 'Sam'/, /'-FRUIT-'/, /'Send'/, /'Print'/]);
  await expect(reads.nth(1).getByRole('mark')).toHaveText([/'pear'/]);
  await expect(reads.nth(2).getByRole('mark')).toHaveText(['2']);

  await bench.tab('Inspector').click();
  await expect(bench.button('Pick')).toHaveAttribute('aria-pressed', 'true');
  await name.click({ force: true });
  await expect(page.getByRole('tabpanel', { name: 'Inspector' }).getByRole('definition')).toHaveText([
    'Input',
    "'-NAME-'",
    "'Sam'",
    'main.ts:4',
  ]);
  await expect(bench.button('Pick')).toHaveAttribute('aria-pressed', 'false');
  await bench.button('main.ts:4').click();
  await page.keyboard.insertText('/* here */');
  const source = await bench.source();
  expect(source.split('\n')[3]).toContain('/* here */Input(');

  await bench.control('Close window').click();
  await expect(bench.status).toHaveText('Finished');
  await bench.tab('Events').click();
  const actions = await (await bench.download('Save actions')).path();
  expect(JSON.parse(readFileSync(actions, 'utf8'))).toContainEqual({ slide: ['size', 1], to: 2 });
  writeFileSync(info.outputPath('main.ts'), source);
  const played = await guilab(['run', info.outputPath('main.ts'), '--actions', actions]);
  await bench.tab('Output').click();
  expect(played).toEqual({ status: 0, stdout: await bench.output.textContent(), stderr: '' });

  await test.step('timeouts are folded into one line', async () => {
    await bench.run(`${SG}const window = sg.Window('Clock', [[sg.Text('tick')]]);
      for (let n = 0; n < 25; n++) await window.read({ timeout: 1 });
      window.close();`);
    await bench.tab('Events').click();
    await expect(reads).toHaveText([/25 timeouts/]);
  });
});

test("a program's files last from run to run, until they are erased", async ({ bench, page }) => {
  await bench.open('/playground');
  await bench.run(`${SG}sg.appendTextFile('log.txt', 'x');\nconsole.log(sg.readTextFile('log.txt'));`);
  await expect(bench.output).toHaveText('x');
  await bench.button('Run').click();
  await expect(bench.output).toHaveText('xx');
  await bench.tab('Files').click();
  await page.getByText('/log.txt', { exact: true }).click();
  await expect(page.getByRole('list', { name: 'The program’s files' })).toContainText('xx');

  await bench.open('/playground');
  await bench.button('Run').click();
  await expect(bench.output).toHaveText('xxx');
  await bench.tab('Files').click();
  await bench.button('Erase changes').click();
  await bench.button('Erase').click();
  await bench.tab('Output').click();
  await bench.button('Run').click();
  await expect(bench.output).toHaveText('x');
});
