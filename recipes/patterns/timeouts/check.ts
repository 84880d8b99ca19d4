import { check } from 'guilab/check';

export default [
  check('It counts down by itself until the user answers', async ({ run }) => {
    const app = await run();
    await app.wait(3000);
    app.window().expectText('Your order will be cleared in 7 s.');
    await app.window().click('I am');
    app.window().expectText('Your order will be cleared in 10 s.');
    await app.wait(15_000);
    app.window().expectText('Your order was cleared.');
  }),
];
