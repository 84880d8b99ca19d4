import {
  type App,
  check,
  type CheckTools,
  docComment,
  fileHeader,
} from 'guilab/check';
import { waysOut } from '../../gui-basics/ways-out';

/** A display that is updated every 100 ms, and rounded, can be this far out. */
const SLACK = 0.21;

function shownTime(app: App, { fail }: CheckTools): number {
  const { texts } = app.window();
  const time = texts.find((text) => /^\d+\.\d$/.test(text.trim()));
  if (time) return Number(time);
  return fail(
    'a text that shows the seconds to one decimal place',
    `the window shows "${texts.join('", "')}"`,
  );
}

function expectTime(
  app: App,
  seconds: number,
  tools: CheckTools,
  advice = '',
): void {
  const shown = shownTime(app, tools);
  const error = Math.abs(shown - seconds);
  const drift = `: it has ${shown > seconds ? 'gained' : 'lost'} ${error.toFixed(1)} s. ${advice}`;
  tools.expect(
    error <= SLACK,
    `the stopwatch to show about ${seconds.toFixed(1)}`,
    `it shows ${shown.toFixed(1)}${advice && drift}`,
  );
}

export const example = check('Example', async ({ call }) => {
  const app = await call('stopwatch');
  await app.window().click('Start');
  await app.wait(1200);
  await app.window().click('Lap');
  await app.wait(1300);
  await app.window().click('Stop');
  await app.window().click('Exit');
});

export default [
  fileHeader(),
  docComment('stopwatch'),

  check('It stays at 0.0 until Start, then runs by itself', async (tools) => {
    const app = await tools.call('stopwatch');
    await app.wait(500);
    expectTime(app, 0, tools);
    await app.window().click('Start');
    await app.wait(600);
    expectTime(app, 0.6, tools);
    for (let step = 1; step <= 3; step++) {
      await app.wait(300);
      expectTime(app, 0.6 + step * 0.3, tools);
    }
    app.expectNothingPrinted();
  }),

  check('Stop holds the time, and Start goes on from it', async (tools) => {
    const app = await tools.call('stopwatch');
    const presses = [
      ['Start', 0.5],
      ['Stop', 0.5],
      ['Stop', 0.5],
      ['Start', 1],
      ['Start', 1.5],
      ['Stop', 1.5],
    ] as const;
    for (const [button, secondsAfter] of presses) {
      await app.window().click(button);
      await app.wait(500);
      expectTime(app, secondsAfter, tools);
    }
  }),

  check('Lap prints the time', async ({ call, random, expect }) => {
    const app = await call('stopwatch');
    const tenths = random.int(4, 12);
    await app.window().click('Start');
    await app.wait(tenths * 100);
    await app.window().click('Lap');
    app.expectPrinted(/^Lap at \d+\.\d$/);
    const [line] = app.output;
    const error = Math.abs(Number(line.split(' ')[2]) - tenths / 10);
    expect(
      error <= SLACK,
      `a lap at about ${(tenths / 10).toFixed(1)}`,
      `the program printed "${line}"`,
    );
  }),

  check(
    'It does not drift when Lap is pressed again and again',
    async (tools) => {
      const app = await tools.call('stopwatch');
      await app.window().click('Start');
      // Shorter than any likely timeout, and not a whole number of them.
      for (let press = 0; press < 100; press++) {
        await app.wait(15);
        await app.window().click('Lap');
      }
      expectTime(
        app,
        1.5,
        tools,
        'Ask Date.now() for the time, and do not count turns of the loop',
      );
    },
  ),

  ...waysOut(({ call }) => call('stopwatch')),
];
