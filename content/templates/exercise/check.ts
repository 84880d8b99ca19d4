import { check } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const window = (await call('counter', 10)).window();
  await window.click('Add');
  await window.click('Add');
});

export default [
  check('Each press of Add counts one more', async ({ call, random }) => {
    const start = random.int(20, 90);
    const window = (await call('counter', start)).window();
    window.expectText(`${start}`);
    for (const presses of [1, 2, 3]) {
      await window.click('Add');
      window.expectText(`${start + presses}`);
    }
  }),

  check('Exit closes the window', async ({ call }) => {
    const app = await call('counter', 0);
    await app.window().click('Exit');
    app.expectFinished();
  }),

  check('The X closes the window', async ({ call }) => {
    const app = await call('counter', 0);
    await app.window().close();
    app.expectFinished();
  }),
];
