import { sql } from 'kysely';
import type { CourseChanging } from '../courses/change';
import type { Row } from '../db/schema';
import { Refusal } from '../refusal';
import { entryOf } from './diff';
import type { Confirmation } from './model';
import { describeIdentity, findStudent, insertEntries, refuseIfTaken } from './students';

/** What staff can give an entry before anyone has taken it, and the columns that say what it is for. */
const GRANTS = { extensions: '"labId"', overrides: '"labId", item', marks: '"labId", checkpoint' } as const;

/** Makes one student of two rows. The identity moves to the account's row, so no submission changes hands. */
export async function giveEntryTo(
  { db }: CourseChanging,
  student: Row<'students'>,
  entry: Row<'students'>,
): Promise<void> {
  for (const [name, columns] of Object.entries(GRANTS)) {
    const [table, purpose] = [sql.table(name), sql.raw(columns)];
    await sql`update ${table} set "studentId" = ${student.id} where "studentId" = ${entry.id}
      and (${purpose}) not in (select ${purpose} from ${table} where "studentId" = ${student.id})`.execute(db);
    await sql`delete from ${table} where "studentId" = ${entry.id}`.execute(db);
  }
  await db.updateTable('events').set({ studentId: student.id }).where('studentId', '=', entry.id).execute();
  await db.deleteFrom('links').where('studentId', '=', entry.id).execute();
  await db.deleteFrom('students').where('id', '=', entry.id).execute();
  await db
    .updateTable('students')
    .set({ ...entryOf(entry), status: 'joined' })
    .where('id', '=', student.id)
    .execute();
}

export async function confirmStudent(change: CourseChanging, { studentId, entryId }: Confirmation): Promise<void> {
  const { db, courseId } = change;
  const student = await findStudent(db, courseId, studentId);
  if (student.status !== 'unconfirmed')
    throw new Refusal('conflict', `${student.name} is not waiting to be confirmed.`);
  if (entryId === null) {
    await refuseIfTaken(change, student);
    await db.updateTable('students').set({ status: 'joined' }).where('id', '=', studentId).execute();
    return change.record('identity', `Confirmed ${describeIdentity(student)}`, studentId);
  }
  const entry = await findStudent(db, courseId, entryId);
  if (entry.status !== 'invited') throw new Refusal('conflict', `Another account has the entry of ${entry.name}.`);
  await giveEntryTo(change, student, entry);
  await change.record('identity', `Confirmed ${describeIdentity(student)} as ${describeIdentity(entry)}`, studentId);
}

/** Undoes an invitation or a confirmation: the entry is free again, and the account keeps its work. */
export async function unlinkStudent(change: CourseChanging, studentId: string): Promise<void> {
  const { db, courseId } = change;
  const student = await findStudent(db, courseId, studentId);
  if (student.status !== 'joined') throw new Refusal('conflict', 'No account has this roster entry.');
  const account = await db
    .selectFrom('user')
    .select(['name', 'email'])
    .where('id', '=', student.userId)
    .executeTakeFirstOrThrow();
  const unknown = { institutionId: null, section: null, sortName: null, canvasId: null, login: null };
  await db
    .updateTable('students')
    .set({ ...unknown, ...account, status: 'unconfirmed' })
    .where('id', '=', studentId)
    .execute();
  const [entryId] = await insertEntries(change, [student]);
  await db.updateTable('extensions').set({ studentId: entryId }).where('studentId', '=', studentId).execute();
  const summary = `Separated the account ${account.email} from the roster entry ${describeIdentity(student)}`;
  await change.record('identity', summary, studentId);
  await change.record('identity', summary, entryId);
}
