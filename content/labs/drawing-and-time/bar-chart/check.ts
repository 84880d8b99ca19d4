import {
  check,
  type CheckTools,
  docComment,
  fileHeader,
  type ShownFigure,
} from 'guilab/check';
import { waysOut } from '../../gui-basics/ways-out';
import { expectCorners } from '../corners';

const ORANGE = '#ffa500';
const SAMPLE = [3, 7, 2, 5];

/** The bars from left to right, in whatever order they were drawn. */
async function barsFor(
  heights: number[],
  tools: CheckTools,
): Promise<ShownFigure[]> {
  const graph = (await tools.call('barChart', heights)).window().graph();
  expectCorners(graph, [heights.length, Math.max(...heights)], tools);
  const bars = graph.expectFigures('rectangle', heights.length);
  return bars.toSorted((a, b) => a.center[0] - b.center[0]);
}

export const example = check('Example', async ({ call }) => {
  await (await call('barChart', [3, 7, 2, 5, 7, 4])).window().click('Exit');
});

export default [
  fileHeader(),
  docComment('barChart'),

  check('Each bar stands in its place, at its height', async (tools) => {
    const { random, expect } = tools;
    const many = Array.from({ length: random.int(6, 9) }, () =>
      random.int(1, 900),
    );
    for (const heights of [SAMPLE, many, [0.5]]) {
      for (const [i, bar] of (await barsFor(heights, tools)).entries()) {
        const [[left, top], [right, bottom]] = bar.points;
        expect(
          left === i && right === i + 1,
          `bar ${i} to go from x = ${i} to x = ${i + 1}`,
          `it goes from ${left} to ${right}`,
        );
        expect(
          bottom === 0 && top === heights[i],
          `bar ${i} to go from y = 0 to y = ${heights[i]}`,
          `it goes from ${bottom} to ${top}`,
        );
      }
    }
  }),

  check('The tallest bars are orange, and no others', async (tools) => {
    for (const heights of [SAMPLE, [9, 4, 9, 8]]) {
      for (const [i, { fill }] of (await barsFor(heights, tools)).entries()) {
        tools.expect(fill, `bar ${i} to be filled`, 'it has no fillColor');
        if (heights[i] === Math.max(...heights)) {
          tools.expect(
            fill === ORANGE,
            `bar ${i}, which is as tall as any, to be orange`,
            `it is ${fill}`,
          );
        } else {
          tools.expect(
            fill !== ORANGE,
            `bar ${i} to have another colour`,
            'it is orange, like the tallest',
          );
        }
      }
    }
  }),

  ...waysOut(({ call }) => call('barChart', SAMPLE)),
];
