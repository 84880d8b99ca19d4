import { check } from 'guilab/check';

export default [
  check('The window answers while the job runs', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.click('Count primes');
    await app.wait(150);
    window.expectText('Tried up to 4000');
    await window.click('Still there?');
    app.expectPrinted('Yes, still here.');
    await app.wait(3000);
    window.expectText('Found 5133 primes');
    window.button('Count primes').expectEnabled();
  }),
];
