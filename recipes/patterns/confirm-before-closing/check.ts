import { check } from 'guilab/check';

export const example = check('Unsaved', async ({ run }) => {
  const window = (await run()).window();
  await window.multiline().type('Buy milk');
  await window.close();
});

export default [
  check('With unsaved text, only Yes closes the window', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.multiline().type('Buy milk');
    await window.close();
    await app.window().click('No');
    window.multiline().expectText('Buy milk');
    await window.click('Exit');
    await app.window().click('Yes');
    app.expectFinished();
  }),

  check('After Save it closes without asking', async ({ run }) => {
    const app = await run();
    await app.window().multiline().type('Done');
    await app.window().click('Save');
    await app.window().close();
    app.expectFinished();
  }),
];
