import { type App, check } from 'guilab/check';

async function open(app: App, name: string): Promise<void> {
  await app.window().click('Open');
  await app.window().listbox().select(name);
  await app.window().click('Open');
}

export const example = check('Reading', async ({ run }) => {
  await open(await run(), 'monday.txt');
});

export default [
  check(
    'The next run opens the same file, even after Stop',
    async ({ run }) => {
      const first = await run();
      first.window().expectText('No file is open.');
      await open(first, 'monday.txt');
      await open(first, 'tuesday.txt');
      await first.window().click('Open');
      await first.window().click('Cancel');

      const second = (await run({ disk: first.disk })).window();
      second.expectText('/tuesday.txt');
      second.multiline().expectText(/Football/);
    },
  ),

  check('A remembered file that has gone is passed over', async ({ run }) => {
    const first = await run();
    await open(first, 'monday.txt');
    const disk = first.disk;
    delete disk['/monday.txt'];
    (await run({ disk })).window().expectText('No file is open.');
  }),
];
