import type { Insertable } from 'kysely';
import { newId, newLinkCode } from '../db/ids';
import type { Db, Row, Tables } from '../db/schema';
import { Refusal } from '../refusal';
import type { School } from '../school';
import type { Link } from './model';

type LinkRow = Row<'links'>;
type NewLink = Omit<Insertable<Tables['links']>, 'id' | 'code'>;

const PAGES = { setup: '/setup', staff: '/join', student: '/join', reset: '/reset-password' } as const;

/** The code is in the query because paths are logged. */
export function toLink({ kind, code, expiresAt }: Pick<LinkRow, 'kind' | 'code' | 'expiresAt'>): Link {
  return { path: `${PAGES[kind]}?code=${code}`, expiresAt };
}

export const withCode = (link: NewLink): Insertable<Tables['links']> => ({ id: newId(), code: newLinkCode(), ...link });

export function createLink(db: Db, link: NewLink): Promise<LinkRow> {
  return db.insertInto('links').values(withCode(link)).returningAll().executeTakeFirstOrThrow();
}

export function deadCode(): Refusal {
  const message =
    'This code or link does not work. It may be mistyped, used already or out of date: ask for a new one.';
  return new Refusal('not-found', message, { field: 'code' });
}

export async function findLink({ db, now }: School, code: string): Promise<LinkRow | undefined> {
  const link = await db.selectFrom('links').selectAll().where('code', '=', code).executeTakeFirst();
  return link && (link.expiresAt ?? Infinity) > now() ? link : undefined;
}

/** Of two people who use a link at once, only one gets past this. */
export async function useUpLink(db: Db, { code }: LinkRow): Promise<void> {
  if (!(await db.deleteFrom('links').where('code', '=', code).returning('id').executeTakeFirst())) throw deadCode();
}

/** The link that creates the first instructor: the same on every start and every server, until it has been used. */
export async function setupLink(db: Db): Promise<Link | null> {
  const hasAccounts = async (): Promise<boolean> =>
    (await db.selectFrom('user').select('id').limit(1).executeTakeFirst()) !== undefined;
  if (!(await hasAccounts())) {
    await db
      .insertInto('links')
      .values({ id: 'setup', code: newLinkCode(), kind: 'setup' })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  // Asked again, since another server's link may have been used between the two statements above.
  if (await hasAccounts()) await db.deleteFrom('links').where('id', '=', 'setup').execute();
  const link = await db.selectFrom('links').selectAll().where('id', '=', 'setup').executeTakeFirst();
  return link ? toLink(link) : null;
}
