import { check } from 'guilab/check';

export default [
  check('Changes are still there on the next run', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.input('Title').type('Dracula');
    await window.input('Year').type('1897');
    await window.click('Add');
    await window.table().select(1);
    await window.input('Year').fill('1872');
    await window.click('Change');
    await window.table().select(0);
    await window.click('Delete');
    window.button('Delete').expectEnabled(false);

    const again = await run({ disk: app.disk });
    again
      .window()
      .table()
      .expectRows([
        ['Middlemarch', '1872'],
        ['Dracula', '1897'],
      ]);
  }),

  check('A book without a title is refused', async ({ run }) => {
    const app = await run();
    await app.window().click('Add');
    app.window().expectText('A book needs a title.');
  }),
];
