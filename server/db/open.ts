import { Kysely, PostgresDialect, type Dialect as KyselyDialect } from 'kysely';
import pg from 'pg';
import { causeOf, DataError } from './data-error';
import { migrate } from './migrate';
import type { Db, Dialect, Tables } from './schema';
import { sqlite } from './sqlite';

export interface DataLocation {
  dataFolder: string;
  /** A PostgreSQL connection string. Without it, the data is a SQLite file in the folder. */
  databaseUrl?: string;
}

export interface Database {
  db: Db;
  dialect: Dialect;
}

/** Gives up soon on a server that does not answer. */
class ImpatientClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super({ ...config, connectionTimeoutMillis: 10_000 });
  }
}

function postgres(connectionString: string): KyselyDialect {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    Client: ImpatientClient,
    // Also how long a query may wait its turn, which is long when a whole class submits at once.
    connectionTimeoutMillis: 120_000,
    keepAlive: true,
    // A server that freezes in a transaction must not hold a course's lock against the others.
    idle_in_transaction_session_timeout: 30_000,
  });
  // A lost connection fails the query that uses it, which reports it. Unheard, the event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}

/** Opens the database, and creates or upgrades its tables. */
export async function openDatabase({ dataFolder, databaseUrl }: DataLocation): Promise<Database> {
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new DataError('DATABASE_URL must start with postgres://. Unset it to keep the data in SQLite.');
  }
  const dialect = databaseUrl ? 'postgres' : 'sqlite';
  let db: Db | undefined;
  try {
    db = new Kysely<Tables>({ dialect: databaseUrl ? postgres(databaseUrl) : sqlite(dataFolder) });
    await migrate(db, dialect);
    return { db, dialect };
  } catch (error) {
    await db?.destroy();
    if (error instanceof DataError) throw error;
    // The URL may hold a password, so it is not repeated.
    const what = databaseUrl ? 'the PostgreSQL database that DATABASE_URL names' : `the data in ${dataFolder}`;
    throw new DataError(`Cannot open ${what}: ${causeOf(error)}`);
  }
}
