import { type App, check, docComment, fileHeader } from 'guilab/check';
import { expectReturned, waysToLeave } from '../leaving';

const SONGS = ['Intro', 'Chorus', 'Verse', 'Chorus', 'Outro'];

/** Clicks a row, unless it is `null`, and then chooses from the list's menu. */
async function command(
  app: App,
  row: number | null,
  item: string,
): Promise<void> {
  const list = app.window().listbox();
  if (row !== null) await list.select(row);
  await list.rightClickMenu().choose(item);
}

export const example = check('Example', async ({ call }) => {
  const app = await call('editQueue', SONGS);
  await command(app, 2, 'Play next');
  await command(app, 3, 'Remove');
});

export default [
  fileHeader(),
  docComment('editQueue'),

  check(
    'Play next moves the song to the top, and keeps it chosen',
    async ({ call, random, expectEqual }) => {
      const [a = '', b = '', c = ''] = random.words(3);
      const app = await call('editQueue', [a, b, c]);
      const list = app.window().listbox();
      list.rightClickMenu().expectItems([], ['Play next', 'Remove']);
      await command(app, 2, 'Play next');
      list.expectItems([c, a, b]);
      expectEqual('what is chosen', list.selected, [c]);
    },
  ),

  check('Remove takes out one song at a time', async ({ call, random }) => {
    const songs = random.words(3);
    const app = await call('editQueue', songs);
    for (const left of [songs.slice(1), songs.slice(2), []]) {
      await command(app, 0, 'Remove');
      app.window().listbox().expectItems(left);
    }
  }),

  check('With no song chosen, neither item does anything', async ({ call }) => {
    const app = await call('editQueue', SONGS);
    for (const item of ['Remove', 'Play next']) {
      await command(app, null, item);
      app.window().listbox().expectItems(SONGS);
    }
    await command(app, 0, 'Remove');
    await command(app, null, 'Remove');
    app.window().listbox().expectItems(SONGS.slice(1));
  }),

  check(
    'Of two songs with one name, only the chosen one goes',
    async ({ call }) => {
      const app = await call('editQueue', SONGS);
      await command(app, 3, 'Remove');
      app.window().listbox().expectItems(['Intro', 'Chorus', 'Verse', 'Outro']);
    },
  ),

  check('Done and the X return the queue', async (tools) => {
    for (const leave of waysToLeave('Done')) {
      const app = await tools.call('editQueue', SONGS);
      await command(app, 0, 'Remove');
      await command(app, 2, 'Play next');
      await leave(app);
      expectReturned(tools, app, ['Chorus', 'Chorus', 'Verse', 'Outro']);
    }
  }),
];
