import { check } from 'guilab/check';

export const example = check('A countdown', async ({ run }) => {
  const app = await run();
  await app.window().click('Start');
  await app.wait(2000);
});

export default [
  check('What a job prints appears in the window', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.click('Start');
    window.button('Start').expectEnabled(false);
    await app.wait(2000);
    window.multiline().expectText('> Countdown\n3\n2\n1\nLift-off');
    app.expectNothingPrinted();
  }),

  check('A job that fails leaves the launcher running', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.combo().select('Faulty job');
    await window.click('Start');
    await app.wait(10);
    window.multiline().expectText(/Failed\. Error: This job always fails/);
    window.button('Start').expectEnabled();
  }),
];
