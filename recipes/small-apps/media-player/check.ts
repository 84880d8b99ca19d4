import { check } from 'guilab/check';

export const example = check('Playing', async ({ run }) => {
  const app = await run();
  await app.window().click('Play');
  await app.wait(8000);
});

export default [
  check('It plays on into the next track', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.slider().slide(18);
    await window.click('Play');
    await app.wait(8000);
    await window.click('Pause');
    await app.wait(5000);
    window.expectText('Sample track two');
    window.expectText('0:05');

    await window.click('Previous');
    window.expectText('Sample track two');
    window.expectText('0:00');
    await window.click('Previous');
    await window.click('Previous');
    window.expectText('Sample track three');
  }),
];
