import { check } from 'guilab/check';

export const example = check('A card sent', async ({ run }) => {
  await (await run()).window().click('Send');
});

export default [
  check('Send changes words and colour', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    const status = window.text('Not sent.');
    await window.click('Send');
    status.expectText('Sent!');
    expectEqual('its colour', status.looks.color, '#98fb98');
    window.button().expectText('Send another');
  }),

  check('The window stays open until the X', async ({ run }) => {
    const app = await run();
    await app.window().click('Send');
    await app.window().click('Send another');
    await app.window().close();
    app.expectFinished();
  }),
];
