import {
  type App,
  check,
  type CheckTools,
  docComment,
  fileHeader,
} from 'guilab/check';

const PAGE_MS = 200;

/** Expects the pages so far to be in order from 1, and counts them. */
function pagesPrinted(app: App, { expectEqual }: CheckTools): number {
  const lines = app.output.filter((line) => line.startsWith('Printed'));
  const inOrder = lines.map((_, index) => `Printed page ${index + 1}`);
  expectEqual('the output', lines, inOrder);
  return lines.length;
}

/** Starts a job, and lets it get half-way through its fourth page. */
async function startJob(pages: number, tools: CheckTools): Promise<App> {
  const app = await tools.call('printJob', pages);
  await app.wait(3.5 * PAGE_MS);
  const printed = pagesPrinted(app, tools);
  tools.expect(
    printed > 0,
    'the job to run by itself',
    'no page has been printed. A read with no timeout waits for the user',
  );
  tools.expect(
    printed >= 3,
    '3 pages to be printed',
    `it has got only as far as page ${printed}. Is the timeout too long? Use 0`,
  );
  tools.expect(
    printed === 3,
    '3 pages to be printed',
    `${printed} are. Await each page before you start the next`,
  );
  return app;
}

function expectEnding(app: App, wanted: string, { expect }: CheckTools): void {
  const others = app.output.filter((line) => !line.startsWith('Printed'));
  expect(
    others.length === 1 && app.output.at(-1) === wanted,
    `"${wanted}" to be printed after the pages`,
    `the program printed ${others.length > 0 ? `"${others.join('", "')}"` : 'nothing else'}`,
  );
  app.expectFinished();
}

function stopsWhen(name: string, stop: (app: App) => Promise<void>) {
  return check(name, async (tools) => {
    const pages = tools.random.int(9, 15);
    const app = await startJob(pages, tools);
    await stop(app);
    if (!app.finished) await app.wait(3 * PAGE_MS);
    const printed = pagesPrinted(app, tools);
    tools.expect(
      printed <= 4,
      'no page to be started after page 4',
      `it went on to page ${printed}`,
    );
    expectEnding(app, `Cancelled: ${printed} of ${pages} printed`, tools);
  });
}

export const example = check('Example', async ({ call }) => {
  const app = await call('printJob', 8);
  for (let page = 0; page < 3; page++) await app.wait(PAGE_MS + 20);
  await app.window().click('Cancel');
  await app.wait(PAGE_MS);
});

export default [
  fileHeader(),
  docComment('printJob'),

  check('The bar shows how many pages are done', async (tools) => {
    const app = await startJob(8, tools);
    for (const done of [3, 4]) {
      const { position, range } = app.window().progressBar();
      tools.expect(
        Math.abs(position / range[1] - done / 8) < 0.01,
        `the bar to be ${done} of 8 full, as that many pages are printed`,
        `it is at ${position} of ${range[1]}`,
      );
      await app.wait(PAGE_MS);
    }
  }),

  check('Left alone, it prints every page and finishes', async (tools) => {
    const pages = tools.random.int(5, 9);
    const app = await startJob(pages, tools);
    await app.wait(pages * PAGE_MS);
    tools.expectEqual(
      'the number of pages printed',
      pagesPrinted(app, tools),
      pages,
    );
    expectEnding(app, 'Finished', tools);
  }),

  stopsWhen('Cancel stops the job after the page in hand', (app) =>
    app.window().click('Cancel'),
  ),
  stopsWhen('The X does the same', (app) => app.window().close()),
];
