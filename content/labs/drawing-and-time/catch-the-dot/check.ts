import {
  type App,
  check,
  type CheckTools,
  docComment,
  fileHeader,
} from 'guilab/check';
import { expectCorners } from '../corners';

const RADIUS = 8;

type Point = [x: number, y: number];

/** The centre of the one dot, which must be as the task describes. */
function findDot(app: App, { expect, expectEqual }: CheckTools): Point {
  const { center, radius } = app.window().graph().figure('circle');
  expectEqual('the radius of the dot', radius, RADIUS);
  expect(
    center.every((value) => value >= RADIUS && value <= 100 - RADIUS),
    'the whole dot to be on the graph',
    `its centre is at [${center.map((value) => value.toFixed(1)).join(', ')}]`,
  );
  return center;
}

/** Clicks so far from the centre of the dot, and says whether the dot moved. */
async function clickNear(
  app: App,
  [right, up]: Point,
  tools: CheckTools,
): Promise<boolean> {
  const [x, y] = findDot(app, tools);
  await app
    .window()
    .graph()
    .clickAt([Math.round(x + right), Math.round(y + up)]);
  return String(findDot(app, tools)) !== String([x, y]);
}

function expectEnd(
  app: App,
  seconds: number,
  score: number,
  { expect }: CheckTools,
): void {
  expect(
    app.finished,
    `the game to be over after ${seconds} seconds`,
    'it is still going',
  );
  app.expectPrinted(`Score: ${score}`);
  app.expectFinished();
}

export const example = check('Example', async (tools) => {
  const app = await tools.call('catchTheDot', 3);
  for (let hit = 0; hit < 3; hit++) await clickNear(app, [0, 0], tools);
  await app.wait(3000);
});

export default [
  fileHeader(),
  docComment('catchTheDot'),

  check('A hit sends the dot to a random place on the graph', async (tools) => {
    const app = await tools.call('catchTheDot', 60);
    expectCorners(app.window().graph(), [100, 100], tools);
    const quarters = new Set<string>();
    // With this many, a right answer misses a quarter once in a billion games.
    const hits = 80;
    for (let hit = 0; hit < hits; hit++) {
      await clickNear(app, [0, 0], tools);
      quarters.add(String(findDot(app, tools).map((value) => value < 50)));
    }
    tools.expect(
      quarters.size === 4,
      `${hits} hits to send the dot all over the graph`,
      `it visited ${quarters.size} of the four quarters`,
    );
    await app.window().close();
    app.expectPrinted(`Score: ${hits}`);
    app.expectFinished();
  }),

  check('Only a click inside the circle is a hit', async (tools) => {
    const app = await tools.call('catchTheDot', 60);
    const [x] = findDot(app, tools);
    const farMiss = await clickNear(app, [x < 50 ? 30 : -30, 0], tools);
    tools.expect(!farMiss, 'a miss to leave the dot where it is', 'it moved');
    const nearMiss = await clickNear(app, [7.2, 7.2], tools);
    tools.expect(
      !nearMiss,
      'a click just off the edge of the dot to miss',
      'it moved. The dot is round, not square',
    );

    await clickNear(app, [6, 0], tools);
    await clickNear(app, [0, -6], tools);
    await app.window().close();
    app.expectPrinted('Score: 2');
  }),

  check('By default it ends by itself after 10 seconds', async (tools) => {
    const app = await tools.call('catchTheDot');
    await app.wait(9800);
    app.expectRunning();
    await app.wait(400);
    expectEnd(app, 10, 0, tools);
  }),

  check('Clicking makes the game no longer and no shorter', async (tools) => {
    const app = await tools.call('catchTheDot', 3);
    for (let hit = 0; hit < 40; hit++) {
      await app.wait(70);
      app.expectRunning();
      await clickNear(app, [0, 0], tools);
    }
    await app.wait(400);
    expectEnd(app, 3, 40, tools);
  }),
];
