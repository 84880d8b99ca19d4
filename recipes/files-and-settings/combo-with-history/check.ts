import { type App, check } from 'guilab/check';

async function visit(app: App, ...places: string[]): Promise<void> {
  for (const place of places) {
    await app.window().combo().fill(place);
    await app.window().click('Go');
  }
}

export const example = check('A journey', async ({ run }) => {
  const app = await run();
  await visit(app, 'Oslo', 'Lima');
  await app.window().combo().select('Oslo');
});

export default [
  check('The newest is first, with no repeats or blanks', async ({ run }) => {
    const app = await run();
    await visit(app, 'Oslo', 'Lima', '  ', 'Oslo ');
    const combo = app.window().combo();
    combo.expectItems(['Oslo', 'Lima']);
    await combo.type('Pune\n');
    combo.expectItems(['Pune', 'Oslo', 'Lima']);
  }),

  check('The last five come back in the next run', async ({ run }) => {
    const first = await run();
    await visit(first, 'A', 'B', 'C', 'D', 'E', 'F');
    const combo = (await run({ disk: first.disk })).window().combo();
    combo.expectItems(['F', 'E', 'D', 'C', 'B']);
    combo.expectText('F');
  }),

  check('Clear history lasts', async ({ run }) => {
    const first = await run();
    await visit(first, 'Oslo');
    await first.window().click('Clear history');
    (await run({ disk: first.disk })).window().combo().expectItems([]);
  }),
];
