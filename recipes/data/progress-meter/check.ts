import { check } from 'guilab/check';

export const example = check('Part of the way', async ({ run }) => {
  await (await run()).wait(5000);
});

export default [
  check('Left alone, it finishes', async ({ run }) => {
    const app = await run();
    await app.wait(20_000);
    app.expectPrinted('Resized 60 of 60 photos.');
    app.expectFinished();
  }),

  check('Cancel stops it after the photo in hand', async ({ run }) => {
    const app = await run();
    await app.wait(800);
    app.window().progressBar().expectPosition(2);
    await app.window().click('Cancel');
    await app.wait(200);
    app.expectPrinted('Resized 3 of 60 photos.');
  }),
];
