import { check } from 'guilab/check';

export const example = check('Printing', async ({ run }) => {
  const app = await run();
  await app.window().click('Print');
  await app.wait(2500);
});

export default [
  check('The bar moves, pauses and stops at the end', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.click('Print');
    await app.wait(1000);
    await window.click('Pause');
    await app.wait(1000);
    window.progressBar().expectPosition(10);
    await window.click('Print');
    await app.wait(9000);
    window.expectText('40 of 40 pages');
    await window.click('Print');
    window.progressBar().expectPosition(0);
  }),
];
