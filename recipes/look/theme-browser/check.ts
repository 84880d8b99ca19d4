import { check } from 'guilab/check';

export const example = check('A sample', async ({ run }) => {
  await (await run()).window().listbox().select('BrightColors');
});

export default [
  check('Each choice replaces the sample', async ({ run, expect }) => {
    const app = await run();
    const list = app.window().listbox();
    await list.select('Kayak');
    const first = app.window('Kayak');
    await list.select('Reds');
    first.expectClosed();
    expect(
      app.window('Reds').looks.palette?.background !==
        first.looks.palette?.background,
      'other colours',
      'they are the same',
    );
    await app.window('Themes').close();
    app.expectFinished();
  }),
];
