import { check } from 'guilab/check';

export const example = check('Six seconds in', async ({ run }) => {
  await (await run()).wait(6000);
});

export default [
  check('One line scrolls, and old readings go', async (tools) => {
    const app = await tools.run();
    const plot = app.window().plot();
    await app.wait(1000);
    tools.expectEqual('the number of readings', plot.line().xs.length, 25);
    tools.expectEqual('the x axis', plot.xLimits, [0, 5]);

    await app.wait(6000);
    tools.expectEqual('the x axis', plot.xLimits, [2, 7]);
    tools.expectEqual('the oldest reading', plot.line().xs[0], 2);
  }),

  check('Pause holds the picture and loses no readings', async (tools) => {
    const app = await tools.run();
    const plot = app.window().plot();
    await app.wait(1000);
    await app.window().click('Pause');
    await app.wait(1000);
    tools.expectEqual('the newest time shown', plot.line().xs.at(-1), 1);

    await app.window().click('Resume');
    const meanwhile = plot.line().xs.filter((x) => x > 1 && x < 2);
    tools.expectEqual('the readings in the pause', meanwhile.length, 24);
  }),
];
