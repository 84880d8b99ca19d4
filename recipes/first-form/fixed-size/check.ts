import { check } from 'guilab/check';

export default [
  check('The size is set, and stays', async ({ run, expect, expectEqual }) => {
    const { looks } = (await run()).window();
    expectEqual('the size', looks.pixelSize, [300, 200]);
    expect(!looks.resizable, 'a fixed window', 'it can be resized');
  }),

  check('The X ends the program', async ({ run }) => {
    const app = await run();
    await app.window().close();
    app.expectFinished();
  }),
];
