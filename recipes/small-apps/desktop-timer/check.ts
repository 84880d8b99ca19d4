import { check } from 'guilab/check';

export const example = check('Running', async ({ run }) => {
  const app = await run();
  await app.window().click('Start');
  await app.wait(12_300);
});

export default [
  check('It keeps true time across pauses', async ({ run }) => {
    const app = await run();
    const window = app.window();
    for (const spell of [59_950, 1550]) {
      await window.click('Start');
      await app.wait(spell);
      await window.click('Pause');
      await app.wait(5000);
    }
    window.expectText('01:01.5');
    await window.click('Reset');
    window.expectText('00:00.0');
  }),
];
