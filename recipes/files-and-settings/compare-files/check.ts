import { type App, check } from 'guilab/check';

async function compareWith(app: App, name: string): Promise<void> {
  await app.window().button(1).click();
  await app.window('Open a file').listbox().select(name);
  await app.window().click('Open');
  await app.window().click('Compare');
}

export const example = check('Two changes', async ({ run }) => {
  await compareWith(await run(), 'pancakes-new.txt');
});

export default [
  check(
    'Browse fills its own row, and changed lines are listed',
    async ({ run }) => {
      const app = await run();
      await compareWith(app, 'pancakes-new.txt');
      app.window().input('Old').expectText('/pancakes.txt');
      app.window().input('New').expectText('/pancakes-new.txt');
      app
        .window()
        .multiline()
        .expectText(
          /^3 was: 2 eggs\n3 now: 3 eggs\n6 now: Serve with lemon.\nLines that differ: 2\s*$/,
        );
    },
  ),

  check('A copy with Windows line breaks is the same', async ({ run }) => {
    const files = { 'pancakes.txt': 'a\nb\n', 'windows.txt': 'a\r\nb\r\n' };
    const app = await run({ files });
    await compareWith(app, 'windows.txt');
    app
      .window()
      .multiline()
      .expectText(/^Lines that differ: 0/);
  }),

  check('Compare asks for a file that is missing', async ({ run }) => {
    const window = (await run()).window();
    await window.click('Compare');
    window.multiline().expectText(/^Choose two files/);
  }),
];
