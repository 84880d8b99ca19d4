import { check } from 'guilab/check';

export const example = check('A while', async ({ run }) => {
  await (await run()).wait(6000);
});

export default [
  check('The spinner sets how often it measures', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await app.wait(1000);
    window.graph().expectFigures('rectangle', 4);
    window.expectText('Lag: 0 ms');
    await window.spin().spin(1);
    await app.wait(1250);
    window.graph().expectFigures('rectangle', 7);
    await app.wait(20_000);
    window.graph().expectFigures('rectangle', 30);
  }),
];
