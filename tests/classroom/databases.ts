import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import type { DataLocation } from '@/server/db/open';
import type { Dialect } from '@/server/db/schema';
import { folderWith } from '../support/cli';

/** A PostgreSQL server on which the tests may create schemas. */
const SERVER = process.env.TEST_DATABASE_URL;

export const DIALECTS: Dialect[] = SERVER ? ['sqlite', 'postgres'] : ['sqlite'];

async function administer(statement: string) {
  const client = new pg.Client(SERVER);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** Empty, and removed when the test ends. */
export async function emptyLocation(dialect: Dialect): Promise<DataLocation> {
  const dataFolder = folderWith({});
  if (dialect === 'sqlite') return { dataFolder };
  const name = `guilab_test_${randomBytes(6).toString('hex')}`;
  await administer(`create schema ${name}`);
  onTestFinished(() => administer(`drop schema ${name} cascade`));
  const url = new URL(SERVER!);
  url.searchParams.set('options', `-csearch_path=${name}`);
  return { dataFolder, databaseUrl: url.href };
}
