import { expect, test } from '@playwright/test';
import { Shelf } from '@/server/content/shelf';
import { PACKAGE_ROOT } from '@/server/paths';

const { chapters } = (await Shelf.read(PACKAGE_ROOT)).catalog();

for (const { title, recipes } of chapters.filter((chapter) => chapter.recipes.length > 0)) {
  test(`every recipe of ${title} opens its window with no error`, async ({ page }) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
    // Never answered: a recipe's window does not wait for the editor, which would take most of this test's time.
    await page.route(/\/assets\/editor-\w+\.js/, () => undefined);

    for (const [index, recipe] of recipes.entries()) {
      await test.step(recipe.id, async () => {
        if (index === 0) await page.goto(recipe.href);
        else
          await page
            .getByRole('navigation', { name: 'Previous and next' })
            .getByRole('link', { name: /^Next/ })
            .click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(recipe.title);
        await expect(page.locator('iframe').last().contentFrame().getByRole('dialog').first()).toBeVisible();
        await expect(page.getByRole('status', { name: 'Program status' }).last()).toHaveText('Running');
        await expect(page.locator('[data-severity=error]')).toHaveCount(0);
        await expect(page.getByText('has a mistake for its author')).toHaveCount(0);
      });
    }
    expect(errors).toEqual([]);
  });
}
