import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { SqliteDialect, type Dialect, type SqliteStatement } from 'kysely';

/** Far more than the server has queries, but lists of different lengths each make one of their own. */
const MAX_STATEMENTS = 500;

export const sqliteFile = (dataFolder: string): string => join(dataFolder, 'guilab.sqlite');

/** Rows come as arrays and get their names here, which takes half as long as the addon's own way. */
function withQuickRows(statement: Sqlite.Statement): SqliteStatement {
  return {
    reader: statement.reader,
    run: (parameters) => statement.run(parameters),
    iterate: (parameters) => statement.raw(false).iterate(parameters),
    all(parameters) {
      const rows = statement.raw().all(parameters) as unknown[][];
      const names = statement.columns().map(({ name }) => name);
      return rows.map((cells) => {
        const row: Record<string, unknown> = {};
        names.forEach((name, index) => (row[name] = cells[index]));
        return row;
      });
    },
  };
}

export function sqlite(dataFolder: string): Dialect {
  mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
  // It holds password hashes and sessions, and SQLite would make it readable by all.
  closeSync(openSync(sqliteFile(dataFolder), 'a', 0o600));
  const database = new Sqlite(sqliteFile(dataFolder));
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
  database.pragma('temp_store = MEMORY');

  const statements = new Map<string, SqliteStatement>();
  function prepare(sql: string): SqliteStatement {
    const statement = statements.get(sql) ?? withQuickRows(database.prepare(sql));
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    statements.set(sql, statement);
    return statement;
  }

  return new SqliteDialect({
    database: {
      prepare,
      close: () => database.close(),
      get inTransaction() {
        return database.inTransaction;
      },
    },
  });
}
