import { check } from 'guilab/check';

export const example = check('A message', async ({ run }) => {
  await (await run()).window().input().type('Back at five');
});

export default [
  check('Send is offered only while the text fits', async ({ run }) => {
    const window = (await run()).window();
    window.button('Send').expectEnabled(false);
    await window.input().type('x'.repeat(20));
    window.expectText('0 left');
    window.button('Send').expectEnabled();
    await window.input().type('x');
    window.expectText('-1 left');
    window.button('Send').expectEnabled(false);
  }),

  check('Sending empties the box and resets the count', async ({ run }) => {
    const app = await run();
    await app.window().input().type('Hello');
    await app.window().click('Send');
    app.expectPrinted('Sent: Hello');
    app.window().input().expectText('');
    app.window().expectText('20 left');
  }),
];
