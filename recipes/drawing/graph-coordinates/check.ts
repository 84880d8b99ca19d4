import { check } from 'guilab/check';

export const example = check('A free kick', async ({ run }) => {
  await (await run()).window().graph().clickAt([28, 12]);
});

export default [
  check('The two ends mirror each other', async ({ run, expectEqual }) => {
    const spots = (await run()).window().graph().expectFigures('point', 2);
    const xs = spots.map(({ center }) => center[0]);
    expectEqual('the x of the penalty spots', xs, [-41.5, 41.5]);
  }),

  check('A click comes back in metres', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    const pitch = window.graph();
    await pitch.clickAt([40, 0]);
    window.expectText('[40, 0] is 12.5 m from the right goal.');

    await pitch.clickAt([-20, -30]);
    window.expectText('[-20, -30] is 78.5 m from the right goal.');
    const [, ball] = pitch.expectFigures('circle', 2);
    expectEqual('the centre of the ball', ball.center, [-20, -30]);
  }),
];
