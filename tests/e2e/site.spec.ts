import { expect, test as base, type Page } from '@playwright/test';
import { violations } from './axe';

/** Every test here also proves that nothing leaves our origin, and that the page's policy blocks nothing of ours. */
const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.context().on('request', (request) => {
      if (!/^(blob|data):/.test(request.url()) && new URL(request.url()).origin !== baseURL) faults.push(request.url());
    });
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    await use(page);
    expect(faults).toEqual([]);
  },
});

const heading = (page: Page) => page.getByRole('heading', { level: 1 });

test('the home page has a live window, and the theme is remembered without a flash', async ({ page }) => {
  await page.goto('/');
  const window = page.frameLocator('iframe').getByRole('dialog', { name: 'Cheer' });
  await window.getByRole('textbox').fill('Sam');
  await window.getByRole('button', { name: 'Greet' }).click();
  await expect(window).toContainText('Hello, Sam!!!');

  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(17, 22, 24)');
  expect(await (await page.reload())!.text()).toMatch(/<html[^>]* data-theme="dark"/);
  await page.getByRole('button', { name: 'Switch to the light theme' }).click();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(17, 22, 24)');
});

test('the gallery draws real windows, and its filters survive Back', async ({ page }) => {
  await page.goto('/recipes?chapter=patterns');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Patterns']);
  await expect(page.locator('[data-picture]').getByText('Hello, Sam! Visitor 1.')).toBeVisible();

  await page.getByRole('combobox', { name: 'Element' }).selectOption('Input');
  await page.getByRole('link', { name: 'One-shot window' }).click();
  await expect(heading(page)).toHaveText('One-shot window');
  await page.goBack();
  await expect(page.getByRole('combobox', { name: 'Element' })).toHaveValue('Input');

  await page.goto('/recipes?chapter=patterns&element=Tree');
  await page.getByRole('button', { name: 'Show all recipes' }).click();
  await expect(page.getByRole('link', { name: 'Persistent window' })).toBeVisible();
});

test('search takes a Python spelling to the reference, by keyboard alone', async ({ page }) => {
  await page.goto('/reference/input_text');
  await expect(heading(page)).toHaveText('Input');
  await expect(page.frameLocator('iframe').first().getByRole('textbox').first()).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Recipes that use it' })).toBeVisible();

  await page.keyboard.press('Control+k');
  await page.keyboard.type('zzzzqqqq');
  await expect(page.getByRole('dialog', { name: 'Search' })).toContainText('Nothing matches');
  await page.getByRole('combobox', { name: 'Search' }).fill('bind_return_key');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/reference\/\w+#option-bindReturnKey$/);
  await expect(page.getByRole('term').filter({ hasText: /^bindReturnKey$/ })).toBeInViewport();
  await expect(page.getByRole('dialog', { name: 'Search' })).toBeHidden();
});

test('an exercise shows its doc comment, its example, its hints one by one and its checkpoint', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read']);
  await page.goto('/labs');
  await page.getByRole('link', { name: 'A row of buttons' }).click();
  const text = page.getByRole('region', { name: 'Instructions' });

  await text.getByRole('figure', { name: 'Doc comment' }).getByRole('button', { name: 'Copy this code' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^\/\*\*\n[^]*\n \*\/$/);
  const example = text.getByRole('figure', { name: 'Example' });
  await example.scrollIntoViewIfNeeded();
  await expect(example.frameLocator('iframe').getByText('Button 4')).toBeVisible();

  const hints = text.getByText(/^Hint \d of/);
  await expect(hints).toHaveCount(0);
  await text.getByRole('button', { name: 'Show a hint' }).click();
  await expect(hints).toHaveCount(1);
  await text.getByRole('button', { name: 'Show the next hint' }).click();
  await expect(hints).toHaveCount(2);
  await expect(text).toContainText('Checkpoint 2');
});

const PAGES = [
  '/',
  '/recipes?chapter=patterns',
  '/recipes/persistent-window',
  '/labs',
  '/labs/gui-basics',
  '/labs/gui-basics/multi-button',
  '/guides',
  '/reference',
  '/reference/Slider',
  '/reference/types',
  '/no-such-page',
];

for (const [colorScheme, width] of [
  ['light', 1366],
  ['dark', 320],
] as const) {
  test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} pixels wide`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 768 });
    for (const path of PAGES) {
      await page.goto(path);
      await expect(heading(page)).toBeVisible();
      expect.soft(await violations(page), path).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width);
    }
    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('window');
    await expect(page.getByRole('option').first()).toBeVisible();
    expect(await violations(page)).toEqual([]);
  });
}
