import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { findAccount } from '@/server/accounts/accounts';
import { createResetLink } from '@/server/accounts/reset';
import { openDatabase } from '@/server/db/open';
import { sqliteFile } from '@/server/db/sqlite';
import { CommandError, UsageError } from './errors';
import { DATA_OPTION, dataLocation, networkSettings } from './settings';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: DATA_OPTION, allowPositionals: true });
  const [email] = positionals;
  if (!email || positionals.length > 1) throw new UsageError('Give the email address of one account.');
  const { publicOrigin = 'http://127.0.0.1:3000' } = networkSettings();
  const location = dataLocation(values.data);
  if (!location.databaseUrl && !existsSync(sqliteFile(location.dataFolder))) {
    throw new CommandError(`There is no guilab data in ${location.dataFolder}. Name the site’s folder with --data.`);
  }

  const { db } = await openDatabase(location);
  try {
    const account = await findAccount(db, email.trim().toLowerCase());
    if (!account) throw new CommandError(`No account has the email address ${email}.`);
    const { path } = await createResetLink({ db, now: Date.now }, account.id, null);
    console.error(`This link lets ${account.name} choose a new password. It works once, within a day.`);
    if (!process.env.GUILAB_URL) console.error('If your site is at another address, change the start of the link.');
    console.log(publicOrigin + path);
    return 0;
  } finally {
    await db.destroy();
  }
}
