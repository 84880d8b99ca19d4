import { check } from 'guilab/check';

export default [
  check('OK greets the name and closes the window', async ({ run }) => {
    const app = await run();
    await app.window().input().type('Sam');
    app.expectNothingPrinted();
    await app.window().click('OK');
    app.expectPrinted('Hello, Sam!');
    app.expectFinished();
  }),

  check('Cancel ignores what was typed', async ({ run }) => {
    const app = await run();
    await app.window().input().type('Sam');
    await app.window().click('Cancel');
    app.expectPrinted('No name was given.');
    app.expectFinished();
  }),

  check('The X counts as Cancel', async ({ run }) => {
    const app = await run();
    await app.window().close();
    app.expectPrinted('No name was given.');
    app.expectFinished();
  }),
];
