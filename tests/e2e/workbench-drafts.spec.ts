import { readFileSync } from 'node:fs';
import { Bench, expect, test } from './workbench';

const RECIPE = '/recipes/persistent-window';

test('nothing is lost to Reset, to a restore or to a second tab', async ({ bench, page, context }) => {
  await bench.open(RECIPE);
  await bench.write("console.log('first try');");
  await page.keyboard.press('ControlOrMeta+s');
  await bench.write("console.log('second try');");

  await bench.button('Reset').click();
  await expect(bench.code).toContainText("sg.Window('Greeter'");
  await expect(bench.control('Greet')).toBeVisible();
  await bench.button('Reset').click();
  await bench.button('Undo').click();
  await expect(bench.code).toContainText('second try');

  await bench.button('History').click();
  await page.getByRole('radio', { name: /Saved with Ctrl\+S/ }).check();
  const diff = page.getByRole('tabpanel', { name: 'Differences in main.ts' });
  await expect(diff).toContainText('first try');
  await expect(diff).toContainText('second try');
  await bench.button('Restore this version').click();
  await expect(bench.code).toContainText('first try');

  const other = new Bench(await context.newPage());
  await other.open(RECIPE);
  await expect(other.code).toContainText('first try');
  await bench.write("console.log('from the first tab');");
  await expect(other.code).toContainText('from the first tab');
  await other.write("console.log('from the second tab');");
  await expect(bench.code).toContainText('from the second tab');

  await other.page.close();
  await page.bringToFront();
  await bench.open(RECIPE);
  await expect(bench.code).toContainText('from the second tab');
  await bench.button('History').click();
  await expect(diff).toContainText('from the first tab');
  await page.getByRole('radio', { name: /Before restoring/ }).check();
  await expect(diff).toContainText('second try');
});

test('full storage is said, and the code can still be run and downloaded', async ({ bench, page }) => {
  await bench.open(RECIPE);
  await page.evaluate(() => {
    for (let size = 2 ** 20, n = 0; size >= 1; n++) {
      try {
        localStorage.setItem(`filler ${n}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await bench.run("console.log('precious');");
  await expect(bench.output).toHaveText('precious');
  const warning = page.getByRole('alert').filter({ hasText: 'storage is full' });
  await expect(warning).toBeVisible();
  const download = await bench.download('Download your code');
  expect(download.suggestedFilename()).toBe('persistent-window.ts');
  expect(readFileSync(await download.path(), 'utf8')).toBe("console.log('precious');");

  await page.evaluate(() => localStorage.removeItem('filler 0'));
  await bench.button('Run').click();
  await expect(warning).toBeHidden();
  await expect(page.getByText('Saved in this browser')).toBeVisible();
});

test('blocked storage is said, and Reset can still be undone', async ({ bench, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    };
    for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
  });
  await bench.open(RECIPE);
  await expect(bench.control('Greet')).toBeVisible();
  await expect(page.getByRole('alert').filter({ hasText: 'does not let the site store anything' })).toBeVisible();
  await bench.write("console.log('precious');");
  await bench.button('Reset').click();
  await bench.button('Undo').click();
  expect(readFileSync(await (await bench.download('Download your code')).path(), 'utf8')).toContain('precious');
});
