import { check } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const app = await call('timeLog');
  await app.window().input().type('Essay\n');
  await app.window().input().type('Laundry\n');
  await app.wait(90_000);
  await app.window().button('Done').click();
});

export default [
  check(
    'A finished task leaves no row behind',
    async ({ call, random, expect }) => {
      const app = await call('timeLog');
      const window = app.window();
      const names = random.words(3);
      for (const name of names) await window.input().type(`${name}\n`);

      for (const place of [1, 0, 0]) {
        const done = window
          .all('button')
          .filter(({ label }) => label === 'Done');
        await done[place].click();
        names.splice(place, 1);
        const rows = window.rows().length - 1;
        expect(
          rows === names.length,
          `${names.length} rows under the first`,
          `there are ${rows}`,
        );
        names.forEach((name, index) =>
          window.expectRow(index + 2, 'text', [name]),
        );
      }
    },
  ),

  check('Each task is still timed', async ({ call, random }) => {
    const app = await call('timeLog');
    for (const name of random.words(2)) {
      const seconds = random.int(5, 500);
      await app.window().input().type(`${name}\n`);
      await app.wait(seconds * 1000);
      await app.window().click('Done');
      app.expectPrinted(`${name} took ${seconds} s`);
    }
    await app.window().close();
    app.expectFinished();
  }),
];
