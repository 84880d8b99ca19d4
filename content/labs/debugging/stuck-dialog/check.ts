import { check } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const app = await call('nameTag', 'Guest');
  for (const [name, button] of [
    ['Comet', 'OK'],
    ['Oops', 'Cancel'],
  ]) {
    await app.window().click('Rename');
    await app.window().input().fill(name);
    await app.window().click(button);
  }
});

export default [
  check('Rename works again and again', async ({ call, random }) => {
    const [first, ...others] = random.words(4);
    const app = await call('nameTag', first);
    const tag = app.window();
    let current = first;
    for (const name of others) {
      await tag.click('Rename');
      const dialog = app.window('Rename');
      dialog.input().expectText(current);
      await dialog.input().fill(name);
      await dialog.click('OK');
      dialog.expectClosed();
      tag.expectText(name);
      current = name;
    }
    await tag.close();
    app.expectFinished();
  }),

  ...['Cancel', 'The X'].map((way) =>
    check(`${way} leaves the name alone`, async ({ call }) => {
      const app = await call('nameTag', 'Guest');
      const tag = app.window();
      await tag.click('Rename');
      const dialog = app.window('Rename');
      await dialog.input().fill('Oops');
      await (way === 'Cancel' ? dialog.click('Cancel') : dialog.close());
      dialog.expectClosed();
      tag.expectText('Guest');
    }),
  ),
];
