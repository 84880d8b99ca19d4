import { sql } from 'kysely';
import { createLink, toLink, withCode } from '../accounts/links';
import type { Link } from '../accounts/model';
import { closeCalls } from '../checkpoints/calls';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import type { CourseChanging } from '../courses/change';
import { inBatches } from '../db/batches';
import { newId } from '../db/ids';
import { flag, type Db, type Row } from '../db/schema';
import { found, Refusal } from '../refusal';
import { entryOf, identifierKey, toStudent, type KnownStudent } from './diff';
import type { Identity, ListedStudent, RosterEntry, Student } from './model';

const TYPED = ['institutionId', 'email'] as const;
const alphabet = new Intl.Collator('en', { numeric: true });

export async function findStudent(db: Db, courseId: string, id: string): Promise<Row<'students'>> {
  const student = db
    .selectFrom('students')
    .selectAll()
    .where((row) => row.and({ id, courseId }));
  return found(await student.executeTakeFirst(), 'student in this course');
}

/** Everyone, dropped or not, by family name where that is known. */
export async function courseStudents(db: Db, courseId: string): Promise<KnownStudent[]> {
  const rows = await db
    .selectFrom('students')
    .selectAll()
    .where('courseId', '=', courseId)
    // Nearly in order already, so that few of the collator's costly comparisons are needed.
    .orderBy(sql`coalesce("sortName", name)`)
    .execute();
  return rows
    .map((row) => Object.assign(entryOf(row), toStudent(row)))
    .sort((a, b) => alphabet.compare(a.sortName ?? a.name, b.sortName ?? b.name) || (a.id < b.id ? -1 : 1));
}

export async function listStudents(db: Db, courseId: string, withInvitations: boolean): Promise<ListedStudent[]> {
  const students = await courseStudents(db, courseId);
  const extras = await db
    .selectFrom('students')
    .leftJoin('user', 'user.id', 'students.userId')
    .leftJoin('links', 'links.studentId', 'students.id')
    .select(['students.id', 'user.email', 'links.code'])
    .where('students.courseId', '=', courseId)
    .execute();
  const extrasById = new Map(extras.map((extra) => [extra.id, extra]));
  // A Canvas roster has no email addresses, but its user names often are.
  const keysOf = (student: KnownStudent): string[] =>
    [...TYPED.map((field) => identifierKey(student, field)), identifierKey({ email: student.login }, 'email')].filter(
      (key) => key !== undefined,
    );
  const invited = students.filter(({ status, dropped }) => status === 'invited' && !dropped);
  const entries = new Map(invited.flatMap((entry) => keysOf(entry).map((key) => [key, entry.id] as const)));

  return students.map((student) => {
    const { email = null, code } = extrasById.get(student.id) ?? {};
    const suggestions =
      student.status === 'unconfirmed' ? keysOf(student).flatMap((key) => entries.get(key) ?? []) : [];
    return {
      ...toStudent(student),
      accountEmail: email,
      invitation:
        withInvitations && code && !student.dropped ? toLink({ kind: 'student', code, expiresAt: null }) : null,
      // An id of one entry with the email of another suggests neither.
      suggestedEntryId: new Set(suggestions).size === 1 ? (suggestions[0] ?? null) : null,
    };
  });
}

export async function refuseIfFull({ db, courseId }: CourseChanging, newcomers: number): Promise<void> {
  const { count } = await db
    .selectFrom('students')
    .select(sql<number>`count(*)`.as('count'))
    .where((row) => row.and({ courseId, dropped: 0 }))
    .executeTakeFirstOrThrow();
  // Until they are confirmed, students who came by code are there beside their roster entries.
  const most = CLASSROOM_LIMITS.students * 2;
  if (count + newcomers > most)
    throw new Refusal('too-large', `A course can have at most ${most.toLocaleString('en')} entries.`);
}

/** No two roster entries share an id or an email. An email stands in for a user name in Canvas, so it is no one's either. */
export async function refuseIfTaken(
  { db, courseId }: CourseChanging,
  identity: Partial<Identity>,
  ownId = '',
): Promise<void> {
  for (const field of TYPED) {
    const value = identity[field];
    if (!value) continue;
    const columns = field === 'email' ? [field, 'login'] : [field];
    const holder = await db
      .selectFrom('students')
      .select('name')
      .where('courseId', '=', courseId)
      .where('status', '!=', 'unconfirmed')
      .where('id', '!=', ownId)
      .where(sql<boolean>`lower(${value}) in (${sql.join(columns.map((column) => sql`lower(${sql.ref(column)})`))})`)
      .executeTakeFirst();
    if (holder) throw new Refusal('conflict', `${value} belongs to ${holder.name} in this course.`, { field });
  }
}

/** Puts entries on the roster, each with a personal invitation. Returns their ids. */
export async function insertEntries(change: CourseChanging, entries: RosterEntry[]): Promise<string[]> {
  const { db, courseId } = change;
  await refuseIfFull(change, entries.length);
  const rows = entries.map((entry) => ({
    ...entryOf(entry),
    id: newId(),
    courseId,
    status: 'invited' as const,
    dropped: flag(false),
  }));
  for (const batch of inBatches(rows)) {
    await db.insertInto('students').values(batch).execute();
    await db
      .insertInto('links')
      .values(batch.map(({ id }) => withCode({ kind: 'student', courseId, studentId: id })))
      .execute();
  }
  return rows.map(({ id }) => id);
}

export async function addStudent(
  change: CourseChanging,
  given: Pick<Identity, 'name'> & Partial<Identity>,
): Promise<Student> {
  await refuseIfTaken(change, given);
  const blank = { institutionId: null, email: null, section: null, sortName: null, canvasId: null, login: null };
  const [id = ''] = await insertEntries(change, [{ ...blank, ...given }]);
  await change.record('roster', 'Added to the roster', id);
  return toStudent(await findStudent(change.db, change.courseId, id));
}

export const describeIdentity = ({ name, institutionId, email, section }: Identity): string =>
  [name, institutionId, email, section].filter(Boolean).join(', ');

export async function setDropped(change: CourseChanging, studentId: string, dropped: boolean): Promise<void> {
  await change.db
    .updateTable('students')
    .set({ dropped: flag(dropped) })
    .where('id', '=', studentId)
    .execute();
  if (dropped) await closeCalls(change, { studentId }, 'cancelled');
  await change.record('roster', dropped ? 'Dropped from the course' : 'Taken back into the course', studentId);
}

export async function editStudent(
  change: CourseChanging,
  id: string,
  { dropped, ...identity }: Partial<Identity> & { dropped?: boolean },
): Promise<Student> {
  const before = await findStudent(change.db, change.courseId, id);
  const after = { ...entryOf(before), ...identity };
  if (JSON.stringify(after) !== JSON.stringify(entryOf(before))) {
    if (before.status !== 'unconfirmed') await refuseIfTaken(change, identity, id);
    if (after.name !== before.name) after.sortName = null;
    await change.db.updateTable('students').set(after).where('id', '=', id).execute();
    await change.record('identity', `Changed ${describeIdentity(before)} to ${describeIdentity(after)}`, id);
  }
  if (dropped !== undefined && flag(dropped) !== before.dropped) await setDropped(change, id, dropped);
  return toStudent(await findStudent(change.db, change.courseId, id));
}

export async function replaceInvitation(change: CourseChanging, studentId: string): Promise<Link> {
  const { db, courseId } = change;
  const { status } = await findStudent(db, courseId, studentId);
  if (status !== 'invited') throw new Refusal('conflict', 'This student has joined already.');
  await db.deleteFrom('links').where('studentId', '=', studentId).execute();
  await change.record('roster', 'Replaced the personal invitation', studentId);
  return toLink(await createLink(db, { kind: 'student', courseId, studentId }));
}
