import { LIFETIMES } from '../classroom-limits';
import { changeCourse } from '../courses/change';
import type { Db } from '../db/schema';
import { Refusal } from '../refusal';
import { findStudent } from '../rosters/students';
import type { School } from '../school';
import { replacePassword } from './accounts';
import { createLink, deadCode, findLink, toLink, useUpLink } from './links';
import type { Account, Link } from './model';
import { hashPassword } from './passwords';

/** Whoever holds a reset link can become its account, so it must lead nowhere that its issuer cannot already go. */
async function refuseIfOutOfReach(db: Db, issuerId: string, userId: string): Promise<void> {
  const user = await db.selectFrom('user').select('canCreateCourses').where('id', '=', userId).executeTakeFirst();
  const post = await db.selectFrom('staff').select('role').where('userId', '=', userId).executeTakeFirst();
  const taught = db
    .selectFrom('staff')
    .select('courseId')
    .where('userId', '=', issuerId)
    .where('role', '=', 'instructor');
  const elsewhere = await db
    .selectFrom('students')
    .select('id')
    .where('userId', '=', userId)
    .where('courseId', 'not in', taught)
    .executeTakeFirst();
  if (!user?.canCreateCourses && !post && !elsewhere) return;
  throw new Refusal(
    'forbidden',
    'This account is also staff, or a student of another instructor. Whoever runs the server can reset it with “guilab reset-password”.',
  );
}

/** Replaces any earlier one. `issuerId` is null for the command line, which may reset anyone. */
export async function createResetLink(
  { db, now }: Pick<School, 'db' | 'now'>,
  userId: string,
  issuerId: string | null,
): Promise<Link> {
  await db.deleteFrom('links').where('userId', '=', userId).execute();
  return toLink(await createLink(db, { kind: 'reset', userId, issuerId, expiresAt: now() + LIFETIMES.resetLink }));
}

export function issueResetLink(school: School, courseId: string, issuer: Account, studentId: string): Promise<Link> {
  return changeCourse(school, courseId, issuer, async (change) => {
    const { userId } = await findStudent(change.db, courseId, studentId);
    if (!userId) throw new Refusal('conflict', 'This student has no account yet. Give them their invitation instead.');
    await refuseIfOutOfReach(change.db, issuer.id, userId);
    await change.record('reset-link', 'Issued a password reset link', studentId);
    return createResetLink(change, userId, issuer.id);
  });
}

/** Returns the account's id. */
export async function resetPassword(school: School, code: string, password: string, address: string): Promise<string> {
  const link = await findLink(school, code);
  if (!link?.userId) throw deadCode();
  const { userId, issuerId } = link;
  const passwordHash = await hashPassword(password);
  await school.db.transaction().execute(async (trx) => {
    await useUpLink(trx, link);
    // Either of them may have changed roles since the link was made.
    if (issuerId) await refuseIfOutOfReach(trx, issuerId, userId);
    const user = await trx
      .selectFrom('user')
      .select(['id', 'email'])
      .where('id', '=', userId)
      .executeTakeFirstOrThrow();
    await replacePassword(trx, user, passwordHash, address);
  });
  return userId;
}
