import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { restore } from '@/server/db/backup';
import { CommandError, UsageError } from './errors';
import { DATA_OPTION, dataLocation } from './settings';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: DATA_OPTION, allowPositionals: true });
  const [file] = positionals;
  if (!file || positionals.length > 1) throw new UsageError('Name one backup to restore.');
  const { dataFolder, databaseUrl } = dataLocation(values.data);
  if (databaseUrl)
    throw new CommandError('DATABASE_URL is set, so the data is in PostgreSQL. Restore it with pg_restore.');
  const kept = await restore(resolve(file), dataFolder);
  console.error(`Restored ${file} to ${dataFolder}.${kept ? ` The data that was there is now in ${kept}.` : ''}`);
  return 0;
}
