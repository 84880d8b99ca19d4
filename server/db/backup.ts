import { existsSync } from 'node:fs';
import { copyFile, mkdir, open, rename, rm } from 'node:fs/promises';
import Sqlite from 'better-sqlite3';
import { causeOf, DataError } from './data-error';
import { refuseNewerFormat } from './migrate';
import { sqliteFile } from './sqlite';

function using<T>(file: string, use: (database: Sqlite.Database) => T): T {
  const database = new Sqlite(file, { fileMustExist: true, timeout: 1_000 });
  try {
    return use(database);
  } finally {
    database.close();
  }
}

/** Checks a private copy, leaves it as one self-contained file, and waits until that is on the disk. */
async function seal(copy: string): Promise<void> {
  const file = await open(copy, 'r');
  try {
    await file.chmod(0o600);
    using(copy, (database) => {
      const verdict = database.pragma('integrity_check', { simple: true });
      if (verdict !== 'ok') throw new Error(`it is damaged (${String(verdict).replace(/\s+/g, ' ')})`);
      const isOurs = database.prepare(`select 1 from sqlite_master where name = 'dataFormat'`).get();
      if (!isOurs) throw new Error('it holds no guilab data');
      refuseNewerFormat(Number(database.prepare('select version from "dataFormat"').pluck().get()));
      database.pragma('journal_mode = DELETE');
    });
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes the database as it is at one moment, while the site goes on running. */
export async function backUp(dataFolder: string, target: string): Promise<void> {
  if (!existsSync(sqliteFile(dataFolder))) throw new DataError(`There is no guilab data in ${dataFolder}.`);
  if (existsSync(target)) throw new DataError(`${target} exists already. Choose another name for the backup.`);
  const partial = `${target}.partial`;
  try {
    await rm(partial, { force: true });
    await (await open(partial, 'wx', 0o600)).close();
    // SQLite's step-by-step backup starts again at each write, so it might never end on a busy site.
    using(sqliteFile(dataFolder), (database) => database.prepare('vacuum into ?').run(partial));
    await seal(partial);
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true });
    throw error instanceof DataError ? error : new DataError(`Cannot back up to ${target}: ${causeOf(error)}`);
  }
}

function refuseIfInUse(file: string): void {
  try {
    // Only a database's sole user can leave WAL mode. Doing so also folds the log into the file.
    using(file, (database) => database.pragma('journal_mode = DELETE'));
  } catch (error) {
    // Any other error means a damaged file, which is just what restoring is for.
    if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')) {
      throw new DataError('A server is using this data folder. Stop it, then restore.');
    }
  }
}

/** Puts a backup in place. Returns where the data that it replaced is kept, if there was any. */
export async function restore(backup: string, dataFolder: string): Promise<string | null> {
  const file = sqliteFile(dataFolder);
  const partial = `${file}.partial`;
  const kept = existsSync(file) ? `${file}.before-${new Date().toISOString().replace(/[:.]/g, '-')}` : null;
  try {
    await mkdir(dataFolder, { recursive: true, mode: 0o700 });
    await copyFile(backup, partial);
    await seal(partial);
    if (kept) refuseIfInUse(file);
    for (const suffix of ['', '-wal', '-shm'].filter((ending) => existsSync(file + ending))) {
      await (kept ? rename(file + suffix, kept + suffix) : rm(file + suffix));
    }
    await rename(partial, file);
    return kept;
  } catch (error) {
    if (existsSync(partial)) await rm(partial);
    throw error instanceof DataError ? error : new DataError(`Cannot restore ${backup}: ${causeOf(error)}`);
  }
}
