import type { Locator } from '@playwright/test';
import { violations } from './axe';
import { contentFile, expect, test } from './workbench';

const EXERCISE = 'labs/gui-basics/button-window';
const answer = (file: string) => contentFile(`content/${EXERCISE}/${file}`);

test('an exercise is failed, its check is replayed, and then it is passed', async ({ bench, page }) => {
  await bench.open(`/${EXERCISE}`);
  const example = page.getByRole('figure', { name: 'Example' });
  await example.scrollIntoViewIfNeeded();
  await expect(example.getByTitle('Example window').contentFrame().getByText('OK', { exact: true })).toBeVisible();
  await expect(example.getByRole('group', { name: 'Sample output' })).toContainText('Button pressed was OK');

  await bench.write('export function (');
  await bench.button('Check').click();
  await expect(page.getByRole('tabpanel', { name: 'Checks' })).toContainText(/does not compile.*button-window\.ts:1/);

  await bench.write(answer('wrong/prints-before-leaving.ts'));
  await bench.button('Check').click();
  await expect(page.getByRole('status', { name: 'Result of checking' })).toContainText(/\d of \d checks passed/);
  const failed = page
    .getByRole('listitem')
    .filter({ has: page.getByRole('img', { name: 'Failed', exact: true }) })
    .first();
  await expect(failed).toContainText('the program printed "Button pressed was Exit"');
  await expect(failed).toBeInViewport({ ratio: 0.9 });
  expect(await violations(page)).toEqual([]);

  await failed.getByRole('button', { name: 'Watch' }).click();
  const replay = page.getByRole('dialog', { name: 'Every press of OK is reported' });
  const [step, printed] = [replay.locator('[aria-current=step]'), replay.getByRole('group', { name: 'Output so far' })];
  await expect(step).toHaveAccessibleName(/Pressing Exit.*Failed here/);
  await expect(printed.getByRole('mark')).toHaveText('Button pressed was Exit');
  await expect(replay).toContainText('Then the window closed.');
  await replay.getByRole('slider', { name: 'Step' }).fill('1');
  await expect(printed).toContainText('Nothing has been printed.');
  await expect(replay.getByTitle('Replayed windows').contentFrame().getByText('Exit', { exact: true })).toBeVisible();
  await replay.getByRole('button', { name: 'Next step' }).click();
  await expect(printed).toHaveText('Output so farButton pressed was OK');
  await replay.getByRole('button', { name: 'Play' }).click();
  await expect(printed).toContainText('Button pressed was OK Button pressed was OK');
  await replay.getByRole('button', { name: 'Pause' }).click();
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Escape');

  await page.emulateMedia({ colorScheme: 'dark' });
  await bench.write(answer('solution.ts'));
  await expect(page.getByText('The code has changed since then.')).toBeVisible();
  await bench.button('Check').click();
  await expect(page.getByText(/^All \d checks passed$/)).toBeVisible();
  await expect(bench.code).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect(await violations(page)).toEqual([]);

  await page.goto('/labs/gui-basics');
  await expect(page.getByRole('listitem').filter({ hasText: 'A window with buttons' })).toContainText('passed');
});

test('a whole exercise is done by keyboard alone', async ({ bench, page }) => {
  async function tabTo(target: Locator, key = 'Tab') {
    for (let presses = 0; presses < 80 && !(await target.evaluate((one) => one.matches(':focus'))); presses++) {
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
  }

  await bench.open(`/${EXERCISE}`);
  await tabTo(bench.editor);
  await page.keyboard.press('ControlOrMeta+a');
  await bench.paste(answer('solution.ts'));
  await page.keyboard.press('Tab');
  await expect(bench.editor).toBeFocused();

  await expect(page.getByRole('button', { name: /^Tab indents.*Ctrl\+M/ })).toBeVisible();
  await page.keyboard.press('Control+m');
  await tabTo(bench.button('Run'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(bench.control('OK')).toBeVisible();
  await tabTo(bench.control('OK'));
  await page.keyboard.press('Space');
  await expect(bench.output).toHaveText('Button pressed was OK');

  await tabTo(bench.button('Check'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status', { name: 'Result of checking' })).toHaveText(/all \d checks passed/);
  await tabTo(bench.tab('Checks'));
  await page.keyboard.press('ArrowLeft');
  await expect(bench.output).toBeVisible();

  await page.reload();
  await expect(page.getByRole('button', { name: /^Tab moves on/ })).toBeVisible();
});
