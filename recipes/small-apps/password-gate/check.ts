import { check } from 'guilab/check';

export const example = check('Typing', async ({ run }) => {
  await (await run()).window().input().type('abracadabra');
});

export default [
  check('The right password opens the gate', async (tools) => {
    const app = await tools.run();
    const box = app.window().input('Password');
    tools.expectEqual('what is shown for a letter', box.looks.mask, '*');
    await box.type('Open Sesame\n');
    app.window().expectText('Wrong. Tries left: 2');
    await box.type('open sesame\n');
    app.window().expectText('The cave opens.');
  }),

  check('Three wrong ones end the program', async ({ run }) => {
    const app = await run();
    await app.window().input().type('one\ntwo\nthree\n');
    app.expectPrinted('The door stays shut.');
    app.expectFinished();
  }),
];
