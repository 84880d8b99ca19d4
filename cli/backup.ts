import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { backUp } from '@/server/db/backup';
import { CommandError, UsageError } from './errors';
import { DATA_OPTION, dataLocation } from './settings';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: DATA_OPTION, allowPositionals: true });
  const [file] = positionals;
  if (!file || positionals.length > 1) throw new UsageError('Name one file to write the backup to.');
  const { dataFolder, databaseUrl } = dataLocation(values.data);
  if (databaseUrl)
    throw new CommandError('DATABASE_URL is set, so the data is in PostgreSQL. Back it up with pg_dump.');
  await backUp(dataFolder, resolve(file));
  console.error(`Backed up ${dataFolder} to ${file}.`);
  return 0;
}
