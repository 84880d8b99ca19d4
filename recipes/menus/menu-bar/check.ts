import { check } from 'guilab/check';

export const example = check('A greeting', async ({ run }) => {
  await (await run()).window().menuBar().choose('Insert', 'Greeting', 'Formal');
});

export default [
  check('A submenu inserts text, which enables Clear', async ({ run }) => {
    const app = await run();
    const menu = app.window().menuBar();
    menu.expectEnabled(['File', 'Clear'], false);
    await menu.choose('Insert', 'Greeting', 'Casual');
    app.window().multiline().expectText('Hi there!');
    await menu.choose('File', 'Clear');
    app.window().multiline().expectText('');
    menu.expectHotKey(['File', 'Exit'], 'x');
    await menu.choose('File', 'Exit');
    app.expectFinished();
  }),
];
