import { type App, check } from 'guilab/check';

/** The ends of the twelve edges, to two decimal places. */
function pose(app: App): string {
  const edges = app.window().graph().expectFigures('line', 12);
  const numbers = edges.flatMap(({ points }) => points.flat());
  return numbers.map((number) => Math.round(number * 100)).join();
}

export default [
  check('At 90 degrees a second, a turn takes 4 seconds', async (tools) => {
    const app = await tools.run();
    await app.window().slider().slide(90);
    const start = pose(app);
    await app.wait(2000);
    tools.expect(pose(app) !== start, 'the cube to turn', 'it has not');
    await app.wait(2000);
    tools.expect(pose(app) === start, 'one whole turn', 'it is elsewhere');
  }),

  check('At speed 0 it stands still', async ({ run, expect }) => {
    const app = await run();
    await app.window().slider().slide(0);
    const start = pose(app);
    await app.wait(500);
    expect(pose(app) === start, 'the cube to stand still', 'it has moved');
  }),
];
