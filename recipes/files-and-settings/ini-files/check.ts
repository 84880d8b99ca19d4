import { check } from 'guilab/check';

export default [
  check(
    'A change rewrites its own line and no other',
    async ({ run, expectEqual }) => {
      const app = await run();
      const before = app.file('sign.ini') ?? '';
      await app.window().click('Bigger');
      await app.window().checkbox().click();
      const after = before.replace('18', '20').replace('False', 'True');
      expectEqual('sign.ini', app.file('sign.ini'), after);
      app
        .window()
        .multiline()
        .expectText(/# In points.\nsize = 20/);

      const window = (await run({ disk: app.disk })).window();
      const font = window.text('Back soon').looks.font;
      expectEqual('the font', [font?.size, font?.bold], [20, true]);
    },
  ),

  check(
    'Without the file, the defaults make a new one',
    async ({ run, expectEqual }) => {
      const app = await run({ disk: {} });
      app.window().expectText('Open');
      await app.window().click('Smaller');
      expectEqual('sign.ini', app.file('sign.ini'), '[Sign]\nsize = 16\n');
    },
  ),
];
