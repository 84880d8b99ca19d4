import { check } from 'guilab/check';

export const example = check('A greeting', async ({ run }) => {
  const window = (await run()).window();
  await window.input().type('Sam');
  await window.click('Greet');
});

export default [
  check('The window stays open and counts its visitors', async ({ run }) => {
    const window = (await run()).window();
    await window.input().fill('Sam');
    await window.click('Greet');
    window.expectText('Hello, Sam! Visitor 1.');
    await window.input().fill('Kim');
    await window.click('Greet');
    window.expectText('Hello, Kim! Visitor 2.');
  }),

  check('Exit ends the loop', async ({ run }) => {
    const app = await run();
    await app.window().click('Greet');
    await app.window().click('Exit');
    app.expectPrinted('Visitors greeted: 1');
    app.expectFinished();
  }),

  check('The X ends the loop', async ({ run }) => {
    const app = await run();
    await app.window().close();
    app.expectPrinted('Visitors greeted: 0');
    app.expectFinished();
  }),
];
