import { RATES } from '../classroom-limits';
import { changeCourse, type CourseChanging } from '../courses/change';
import { findMember } from '../courses/members';
import { asJoinCode, newId } from '../db/ids';
import type { Row } from '../db/schema';
import { Refusal } from '../refusal';
import { giveEntryTo } from '../rosters/confirm';
import { findStudent, refuseIfFull } from '../rosters/students';
import type { School } from '../school';
import { createAccount, letCreateCourses, type HashedAccount } from './accounts';
import { deadCode, findLink, useUpLink } from './links';
import type { Account, CodePurpose, Joined, JoinRequest } from './model';
import { hashPassword } from './passwords';
import { spend } from './rate-limits';

/** A link, or a course's code. */
type Code = { link: Row<'links'>; courseId: string | null } | { link: null; courseId: string };

async function findCode(school: School, code: string): Promise<Code> {
  const link = await findLink(school, code);
  if (link) return { link, courseId: link.courseId };
  const course = await school.db
    .selectFrom('courses')
    .selectAll()
    .where('joinCode', '=', asJoinCode(code))
    .executeTakeFirst();
  if (!course) throw deadCode();
  if (!course.joinOpen) {
    throw new Refusal(
      'forbidden',
      'This course is not taking students by code. Ask your instructor for an invitation.',
    );
  }
  return { link: null, courseId: course.id };
}

export async function lookUpCode(school: School, code: string): Promise<CodePurpose> {
  const { db } = school;
  const { link, courseId } = await findCode(school, code);
  if (link?.userId) {
    const user = db.selectFrom('user').select(['name', 'email']).where('id', '=', link.userId);
    return { kind: 'reset', ...(await user.executeTakeFirstOrThrow()) };
  }
  if (!courseId) return { kind: 'setup' };
  const course = db.selectFrom('courses').select('title').where('id', '=', courseId);
  const courseTitle = (await course.executeTakeFirstOrThrow()).title;
  if (link?.role) return { kind: 'staff', courseTitle, role: link.role };
  if (!link?.studentId) return { kind: 'course', courseTitle };
  const { name, email } = await findStudent(db, courseId, link.studentId);
  return { kind: 'student', courseTitle, name, email };
}

async function joinAsStaff(change: CourseChanging, account: Account, role: 'tutor' | 'instructor'): Promise<void> {
  const { db, courseId } = change;
  const member = await findMember(db, courseId, account.id);
  if (member) {
    const remedy = member.role === 'student' ? 'drop you as a student, then open this link again' : 'change your role';
    throw new Refusal('conflict', `You are in this course already, as ${member.role}. An instructor can ${remedy}.`);
  }
  await db.insertInto('staff').values({ courseId, userId: account.id, role }).execute();
  if (role === 'instructor') await letCreateCourses(db, account.id);
  await change.record('staff', `Joined as ${role}`);
}

/** The account's own entry, if it has one. */
async function ownEntry({ db, courseId }: CourseChanging, account: Account): Promise<Row<'students'> | undefined> {
  const member = await findMember(db, courseId, account.id);
  if (member && member.role !== 'student') {
    throw new Refusal('conflict', 'You are on this course’s staff. Sign out to join it as a student.');
  }
  const entries = db.selectFrom('students').selectAll().where('courseId', '=', courseId);
  const entry = await entries.where('userId', '=', account.id).executeTakeFirst();
  if (entry?.dropped)
    throw new Refusal('forbidden', 'You were taken off this course. Ask your instructor to put you back.');
  return entry;
}

async function joinByInvitation(change: CourseChanging, account: Account, entryId: string): Promise<void> {
  const entry = await findStudent(change.db, change.courseId, entryId);
  if (entry.dropped) throw deadCode();
  const own = await ownEntry(change, account);
  if (own?.status === 'joined') {
    throw new Refusal(
      'conflict',
      `You are in this course already, as ${own.name}. This invitation is for ${entry.name}.`,
    );
  }
  if (own) await giveEntryTo(change, own, entry);
  else
    await change.db
      .updateTable('students')
      .set({ userId: account.id, status: 'joined' })
      .where('id', '=', entryId)
      .execute();
  await change.record('join', `Joined by personal invitation, as ${account.email}`, own?.id ?? entryId);
}

/** Always a new entry. What a student types never selects one from the roster. */
async function joinByCode(change: CourseChanging, account: Account, institutionId: string | null): Promise<void> {
  if (await ownEntry(change, account)) return;
  await refuseIfFull(change, 1);
  const { db, courseId } = change;
  const { id: userId, name, email } = account;
  const id = newId();
  await db
    .insertInto('students')
    .values({ id, courseId, userId, name, email, institutionId, status: 'unconfirmed', dropped: 0 })
    .execute();
  await change.record('join', `Joined by course code, as ${email}`, id);
}

/** Uses a code for an account, which is created in the same transaction if it is new. */
export async function admit(
  school: School,
  code: string,
  person: Account | HashedAccount,
  institutionId: string | null = null,
): Promise<Joined & { account: Account }> {
  const { link, courseId } = await findCode(school, code);
  if (link?.kind === 'reset') throw deadCode();
  const enter = async (inside: School): Promise<Account> => {
    if (link) await useUpLink(inside.db, link);
    return 'id' in person ? person : createAccount(inside, person);
  };
  if (!courseId) {
    return school.db.transaction().execute(async (db) => {
      const account = await enter({ ...school, db });
      await letCreateCourses(db, account.id);
      return { courseId, account: { ...account, canCreateCourses: true } };
    });
  }
  return changeCourse(school, courseId, null, async (unsigned) => {
    const account = await enter(unsigned);
    const change = unsigned.by(account);
    if (link?.role) await joinAsStaff(change, account, link.role);
    else if (link?.studentId) await joinByInvitation(change, account, link.studentId);
    else await joinByCode(change, account, institutionId);
    return { courseId, account };
  });
}

export async function join(
  school: School,
  { code, account, institutionId }: JoinRequest,
  signedIn: Account | null,
  address: string,
): Promise<Joined & { account: Account }> {
  if (!account) {
    if (!signedIn) throw new Refusal('signed-out', 'Sign in or create an account to use this code.');
    return admit(school, code, signedIn, institutionId || null);
  }
  // Only a good code is worth the time of a hash.
  await findCode(school, code);
  await spend(school, `new account from ${address}`, RATES.newAccountsByAddress, 'new accounts from this network');
  const person = { name: account.name, email: account.email, passwordHash: await hashPassword(account.password) };
  return admit(school, code, person, institutionId || null);
}
