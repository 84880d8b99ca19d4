import { check } from 'guilab/check';

export const example = check('A window pulled open', async ({ run }) => {
  await (await run()).window().resize(260, 140);
});

export default [
  check('The program waits at read until the X is pressed', async ({ run }) => {
    const app = await run();
    const window = app.window('Postcard');
    app.expectPrinted('The window is open.');
    await window.resize(260, 140);
    app.expectNothingPrinted();
    await window.close();
    app.expectPrinted('The window has gone.');
    app.expectFinished();
  }),
];
