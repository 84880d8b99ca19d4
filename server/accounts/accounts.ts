import { setTimeout as delay } from 'node:timers/promises';
import { RATES } from '../classroom-limits';
import { newId } from '../db/ids';
import type { Db } from '../db/schema';
import { Refusal } from '../refusal';
import type { School } from '../school';
import type { Account, SignInRequest } from './model';
import { hashPassword, verifyPassword } from './passwords';
import { spend } from './rate-limits';
import { toAccount, type Cookies, type Sessions } from './sessions';

/** About what checking a password takes. */
const HASH_MS = 100;

export interface HashedAccount {
  name: string;
  email: string;
  passwordHash: string;
}

export async function findAccount(db: Db, email: string): Promise<Account | undefined> {
  const user = await db.selectFrom('user').selectAll().where('email', '=', email).executeTakeFirst();
  return user && toAccount(user);
}

/** Writes better-auth's rows ourselves, so that an account and the use of its invitation are one transaction. */
export async function createAccount(
  { db, now }: School,
  { name, email, passwordHash }: HashedAccount,
): Promise<Account> {
  const id = newId();
  const time = new Date(now()).toISOString();
  const stamps = { createdAt: time, updatedAt: time };
  const created = await db
    .insertInto('user')
    .values({ id, name, email, canCreateCourses: 0, ...stamps })
    .onConflict((conflict) => conflict.column('email').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!created) {
    throw new Refusal('conflict', 'An account has this email address already. Sign in, then open this link again.', {
      field: 'account.email',
    });
  }
  await db
    .insertInto('account')
    .values({ id: newId(), accountId: id, providerId: 'credential', userId: id, password: passwordHash, ...stamps })
    .execute();
  return { id, name, email, canCreateCourses: false };
}

export async function letCreateCourses(db: Db, userId: string): Promise<void> {
  await db.updateTable('user').set({ canCreateCourses: 1 }).where('id', '=', userId).execute();
}

/** Counted before the password is checked, so that guesses sent all at once are counted too. */
async function countPasswordAttempt(school: School, email: string, address: string): Promise<void> {
  const what = 'wrong passwords for this account';
  await spend(school, `password ${email} from ${address}`, RATES.passwordsByAccountAndAddress, what);
  await spend(school, `password ${email} anywhere`, RATES.passwordsByAccount, what);
}

async function forgetPasswordAttempts(db: Db, email: string, address: string): Promise<void> {
  const keys = [`password ${email} from ${address}`, `password ${email} anywhere`];
  await db.deleteFrom('rateLimits').where('key', 'in', keys).execute();
}

export async function signIn(
  school: School,
  sessions: Sessions,
  { email, password, remember = false }: SignInRequest,
  address: string,
): Promise<{ account: Account; cookies: Cookies }> {
  await countPasswordAttempt(school, email, address);
  // An unknown email waits instead of hashing: made-up ones are unlimited, and would keep the class from signing in.
  const account = await findAccount(school.db, email);
  const cookies = account ? await sessions.signIn(email, password, remember) : await delay(HASH_MS, null);
  if (!account || !cookies)
    throw new Refusal('invalid', 'The email address or the password is wrong.', { field: 'password' });
  await forgetPasswordAttempts(school.db, email, address);
  return { account, cookies };
}

/** Also ends the account's sessions and reset links. Call it in a transaction. */
export async function replacePassword(
  db: Db,
  user: Pick<Account, 'id' | 'email'>,
  passwordHash: string,
  address: string,
): Promise<void> {
  await db.updateTable('account').set({ password: passwordHash }).where('userId', '=', user.id).execute();
  await db.deleteFrom('session').where('userId', '=', user.id).execute();
  await db.deleteFrom('links').where('userId', '=', user.id).execute();
  await forgetPasswordAttempts(db, user.email, address);
}

export async function changePassword(
  school: School,
  account: Account,
  { currentPassword, password }: { currentPassword: string; password: string },
  address: string,
): Promise<void> {
  await countPasswordAttempt(school, account.email, address);
  const { password: hash } = await school.db
    .selectFrom('account')
    .select('password')
    .where('userId', '=', account.id)
    .executeTakeFirstOrThrow();
  if (!(await verifyPassword({ hash, password: currentPassword }))) {
    throw new Refusal('invalid', 'That is not your current password.', { field: 'currentPassword' });
  }
  const passwordHash = await hashPassword(password);
  await school.db.transaction().execute((trx) => replacePassword(trx, account, passwordHash, address));
}

export async function renameAccount(db: Db, userId: string, name: string): Promise<void> {
  await db.updateTable('user').set({ name }).where('id', '=', userId).execute();
}

export async function deleteExpired({ db, now }: School): Promise<void> {
  await db.deleteFrom('rateLimits').where('resetAt', '<', now()).execute();
  await db.deleteFrom('links').where('expiresAt', '<', now()).execute();
  await db.deleteFrom('session').where('expiresAt', '<', new Date(now()).toISOString()).execute();
}
