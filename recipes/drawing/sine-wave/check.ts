import { check, type DrawingHandle } from 'guilab/check';

const curves = (graph: DrawingHandle) =>
  graph.figures('line').filter(({ points }) => points.length > 2);

export const example = check('Three cycles', async ({ run }) => {
  await (await run()).window().slider().slide(3);
});

export default [
  check('One cycle peaks at 90 degrees', async ({ run, expectEqual }) => {
    const [{ points }] = curves((await run()).window().graph());
    expectEqual('the peak', points[90], [90, 1]);
    expectEqual('the trough', points[270], [270, -1]);
  }),

  check('The slider replaces the wave and keeps the axes', async (tools) => {
    const window = (await tools.run()).window();
    const graph = window.graph();
    const labels = graph.texts;
    await window.slider().slide(3);

    const waves = curves(graph);
    tools.expectEqual('the number of waves', waves.length, 1);
    tools.expectEqual('the first peak', waves[0].points[30], [30, 1]);
    tools.expectEqual('the labels', graph.texts, labels);
  }),
];
