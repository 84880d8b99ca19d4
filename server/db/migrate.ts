import { sql } from 'kysely';
import { DataError } from './data-error';
import { format1 } from './migrations/format-1';
import type { Db, Dialect } from './schema';

const MIGRATIONS = [format1];
export const DATA_FORMAT = MIGRATIONS.length;
const MIGRATION_LOCK = 0x6775696c;

export function refuseNewerFormat(version: number): void {
  if (version <= DATA_FORMAT) return;
  throw new DataError(
    `This data was written by a newer release of guilab (format ${version}; this release reads up to ${DATA_FORMAT}). Upgrade guilab to open it.`,
  );
}

/**
 * Brings the database to the current format. Kysely's Migrator is not used because it runs SQLite's migrations outside
 * a transaction, where a crash would leave half a format.
 */
export async function migrate(db: Db, dialect: Dialect): Promise<void> {
  await db.transaction().execute(async (trx) => {
    if (dialect === 'postgres') await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(trx);
    await sql`create table if not exists "dataFormat" (version integer not null)`.execute(trx);
    const version = (await trx.selectFrom('dataFormat').select('version').executeTakeFirst())?.version ?? 0;
    refuseNewerFormat(version);
    if (version === DATA_FORMAT) return;
    for (const statement of MIGRATIONS.slice(version).flatMap((migration) => migration(dialect))) {
      await sql.raw(statement).execute(trx);
    }
    await trx.deleteFrom('dataFormat').execute();
    await trx.insertInto('dataFormat').values({ version: DATA_FORMAT }).execute();
  });
}
