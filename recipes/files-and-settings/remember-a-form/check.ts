import { type App, check } from 'guilab/check';

async function order(app: App): Promise<void> {
  const window = app.window();
  await window.input('Name').fill('Sam');
  await window.combo().select('Cocoa');
  await window.checkbox().click();
  await window.input('PIN').fill('2468');
}

export const example = check('An order', async ({ run }) => {
  await order(await run());
});

export default [
  check(
    'The X saves all but the PIN for the next run',
    async ({ run, expectEqual }) => {
      const first = await run();
      await order(first);
      await first.window().close();

      const window = (await run({ disk: first.disk })).window();
      window.input('Name').expectText('Sam');
      window.combo().expectText('Cocoa');
      expectEqual('Milk', window.checkbox().checked, false);
      window.input('PIN').expectText('');
    },
  ),

  check('Restore goes back to what was last saved', async ({ run }) => {
    const first = await run();
    await order(first);
    await first.window().click('Restore');
    first.window().combo().expectText('Tea');
    await order(first);
    await first.window().click('Exit');

    const window = (await run({ disk: first.disk })).window();
    await window.input('Name').fill('Kim');
    await window.click('Restore');
    window.input('Name').expectText('Sam');
  }),
];
