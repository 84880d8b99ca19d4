import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { freePort } from '@/scripts/free-port';
import { DATA_FORMAT } from '@/server/db/migrate';
import { openDatabase } from '@/server/db/open';
import { sqliteFile } from '@/server/db/sqlite';
import { folderWith, guilab } from '../support/cli';
import { BusyLab, expectStored } from './busy-lab';
import { DOUBLE, fixture, GREET } from './catalog';
import { DIALECTS, emptyLocation } from './databases';
import { ServerProcess } from './server-process';
import { openSite, PASSWORD } from './site';

beforeAll(() => void vi.stubEnv('DATABASE_URL', ''));

/** Written by the first release. Never make it again: every later release must open this very file. */
function firstFormatFolder() {
  const dataFolder = folderWith({});
  cpSync(fixture('data-format-1'), dataFolder, { recursive: true });
  return dataFolder;
}

test('a data folder of the first format opens, with everything in it', async () => {
  const site = await openSite({ dataFolder: firstFormatFolder() });
  const student = site.visitor();
  const { courses } = await student.ok('POST /sign-in', { email: 'student.1@example.edu', password: PASSWORD });
  student.params = { courseId: courses[0]!.courseId };
  expect(await student.score()).toMatchObject({
    earned: 4.5,
    extended: true,
    exercises: [{ status: 'passed', attempts: 2 }, { override: { points: 1.5, byName: 'Instructor' } }],
    checkpoints: [{ mark: { markerName: 'Tutor', comment: 'Sample comment' } }, { mark: null }],
  });
  expect(await student.ok('GET /drafts/:key', undefined, { key: 'labs/basics/greet' })).toMatchObject({
    draft: { source: GREET.wrong, revision: 1 },
    copies: [{ source: GREET.right }, { source: GREET.wrong }],
  });
  expect((await student.ok('GET /courses/:courseId/pulse')).call).toMatchObject({ seat: 'A1', state: { place: 1 } });

  const [waiting, passed] = await student.ok('GET /courses/:courseId/submissions');
  expect(await student.graded(passed!.id)).toMatchObject({ source: DOUBLE.right, results: { hidden: { passed: 1 } } });
  expect((await student.graded(waiting!.id)).verdict).toBe('failed');
});

test('SQLite syncs every commit, in a file that only its owner can read', async () => {
  const { db, location } = await openSite('sqlite');
  expect((await sql`select * from pragma_journal_mode, pragma_synchronous`.execute(db)).rows).toEqual([
    { journal_mode: 'wal', synchronous: 2 },
  ]);
  expect(statSync(sqliteFile(location.dataFolder)).mode & 0o077).toBe(0);
});

describe.each(DIALECTS)('on %s', (dialect) => {
  test('data from a newer release is refused', async () => {
    const location = await emptyLocation(dialect);
    const { db } = await openDatabase(location);
    await db
      .updateTable('dataFormat')
      .set({ version: DATA_FORMAT + 1 })
      .execute();
    await expect(openDatabase(location)).rejects.toThrow('written by a newer release');
    expect(await db.selectFrom('dataFormat').selectAll().execute()).toEqual([{ version: DATA_FORMAT + 1 }]);
    await db.destroy();
  });

  if (dialect !== 'postgres') return;

  test('servers that start together on an empty database agree on the setup link', async () => {
    const location = await emptyLocation(dialect);
    const sites = await Promise.all([1, 2, 3].map(() => openSite(location)));
    expect(sites.map(({ setupLink }) => setupLink?.path)).toEqual(
      Array(3).fill(expect.stringContaining(sites[0]!.setupLink!.path)),
    );
  });
});

test('a database that cannot be opened is named in one line, without its password', async () => {
  const dataFolder = folderWith({ 'guilab.sqlite': 'not a database, but long enough to be looked at' });
  const databaseUrl = `postgres://guilab:sample-secret@127.0.0.1:${await freePort()}/guilab`;
  await expect(openDatabase({ dataFolder, databaseUrl })).rejects.toThrow(
    /^Cannot open the PostgreSQL .*: connect ECONNREFUSED [\d.:]+$/,
  );
  await expect(openDatabase({ dataFolder, databaseUrl: 'mysql://' })).rejects.toThrow('must start with postgres://');
  await expect(openDatabase({ dataFolder })).rejects.toThrow(
    `Cannot open the data in ${dataFolder}: file is not a database`,
  );
});

test('a backup of a busy site restores all that was acknowledged before it', { timeout: 300_000 }, async () => {
  const lab = await BusyLab.enrol('sqlite');
  const { dataFolder } = lab.location;
  const server = new ServerProcess(lab.location);
  const backup = join(folderWith({}), 'backup.sqlite');
  lab.start(server.send);
  await lab.goOn(10);
  const before = structuredClone(lab.acknowledged);
  expect(await guilab(['backup', backup, '--data', dataFolder])).toMatchObject({ status: 0 });
  await lab.goOn(10);
  await lab.finish();
  expect(await guilab(['restore', backup, '--data', dataFolder])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Stop it'),
  });

  await server.kill();
  const { status, stderr } = await guilab(['restore', backup, '--data', dataFolder]);
  expect(status).toBe(0);
  const restored = await openSite(lab.location, { queue: { slots: 0 } });
  await expectStored(restored.db, before);
  expect((await restored.db.selectFrom('drafts').select('key').execute()).length).toBeLessThan(
    lab.acknowledged.drafts.length,
  );

  const replaced = readFileSync(/is now in (.*)\.$/m.exec(stderr)![1]!);
  const kept = await openSite({ dataFolder: folderWith({ 'guilab.sqlite': replaced }) });
  await expectStored(kept.db, lab.acknowledged);
});

test('backup and restore refuse what would lose data', async () => {
  const dataFolder = firstFormatFolder();
  const good = readFileSync(sqliteFile(dataFolder));
  const newer = firstFormatFolder();
  const { db } = await openDatabase({ dataFolder: newer });
  await db
    .updateTable('dataFormat')
    .set({ version: DATA_FORMAT + 1 })
    .execute();
  await db.destroy();
  const cwd = folderWith({ good, cut: good.subarray(0, good.length / 2), empty: '' });

  const refusals = [
    [['backup', 'good', '--data', dataFolder], 'exists already'],
    [['backup', 'new'], 'There is no guilab data in'],
    [['restore', 'cut', '--data', dataFolder], 'malformed'],
    [['restore', 'empty', '--data', dataFolder], 'holds no guilab data'],
    [['restore', sqliteFile(newer), '--data', dataFolder], 'newer release'],
  ] as const;
  for (const [args, message] of refusals) {
    expect(await guilab([...args], cwd)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  }
  expect(readdirSync(dataFolder)).toEqual(['guilab.sqlite']);
  expect(readFileSync(sqliteFile(dataFolder)).equals(good)).toBe(true);
  expect(existsSync(join(cwd, 'guilab-data'))).toBe(false);

  writeFileSync(sqliteFile(dataFolder), 'ruined, and long enough to be looked at');
  expect((await guilab(['restore', 'good', '--data', dataFolder], cwd)).status).toBe(0);
  expect((await openSite({ dataFolder })).setupLink).toBeNull();
});

test('guilab reset-password gives an instructor a link, while the site runs', async () => {
  const dataFolder = firstFormatFolder();
  const browser = (await openSite({ dataFolder }, { queue: { slots: 0 } })).visitor();
  const { stdout } = await guilab(['reset-password', 'Instructor@example.edu', '--data', dataFolder]);
  await browser.ok('POST /reset-password', {
    code: new URL(stdout).searchParams.get('code')!,
    password: 'a new password',
  });
  expect((await browser.ok('GET /me')).courses).toMatchObject([{ role: 'instructor' }]);
  expect(await guilab(['reset-password', 'nobody@example.edu', '--data', dataFolder])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'No account has the email address nobody@example.edu.\n',
  });
});
