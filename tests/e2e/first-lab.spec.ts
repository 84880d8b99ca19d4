import { Shelf } from '@/server/content/shelf';
import { PACKAGE_ROOT } from '@/server/paths';
import { expect, test } from './workbench';

const { exercises } = (await Shelf.read(PACKAGE_ROOT)).catalog().labs.find(({ id }) => id === 'gui-basics')!;
const solutionOf = ({ solution }: (typeof exercises)[number]) => solution.files[solution.entry]!;

test.use({ baseURL: `http://lab.test:${process.env.TEST_PORT}` });

test('a newcomer completes all seven exercises, over plain http', async ({ bench, page }) => {
  test.slow();
  expect(exercises).toHaveLength(7);
  await bench.open(exercises[0]!.href);
  for (const exercise of exercises) {
    await test.step(exercise.id, async () => {
      await expect(bench.editor).toHaveAccessibleName(new RegExp(`${exercise.id}\\.ts`));
      await bench.run(solutionOf(exercise));
      await expect(bench.desktop.getByRole('dialog')).toBeVisible();
      await expect(bench.control('Close window')).toBeInViewport({ ratio: 1 });
      await bench.button('Check').click();
      await expect(page.getByText(/^All \d checks passed$/)).toBeVisible();
      if (exercise === exercises.at(-1)) return;
      await page.getByRole('navigation', { name: 'Previous and next' }).getByRole('link', { name: /^Next/ }).click();
    });
  }
});

test.describe('on a laptop at 200% zoom', () => {
  test.use({ viewport: { width: 683, height: 384 }, deviceScaleFactor: 2 });

  test('an exercise is run, failed and passed in a browser that refuses the frame its workers', async ({
    bench,
    page,
  }) => {
    await page.addInitScript(() => {
      if (origin !== 'null') return;
      window.Worker = new Proxy(Worker, {
        construct() {
          throw new DOMException('Not in an opaque origin', 'SecurityError');
        },
      });
    });
    const exercise = exercises.find(({ id }) => id === 'multi-button')!;
    await page.goto(exercise.href);
    await bench.button('Run').scrollIntoViewIfNeeded();
    await bench.run(solutionOf(exercise).replace('pressed was', 'was'));
    await bench.control('Button 1').click();
    await expect(bench.output).toContainText('Button was Button 1');
    await expect(page.getByText('In this browser, Stop cannot end a loop that never waits.')).toBeVisible();

    await bench.button('Check').click();
    await expect(page.getByText(/^After pressing Button 2, expected/)).toBeVisible();
    await bench.write(solutionOf(exercise));
    await bench.button('Check').click();
    await expect(page.getByText(/^All \d checks passed$/)).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(683);
  });
});
