import { sql, type Selectable } from 'kysely';
import type { CourseChanging } from '../courses/change';
import { courseLab } from '../courses/labs';
import { newId } from '../db/ids';
import type { Db, Row, Tables } from '../db/schema';
import { found } from '../refusal';
import type { CallOutcome, CallRequest, CallState, StudentPulse, TutorCall } from './model';

type CallRow = Selectable<Tables['calls']> & { studentName: string; tutorName: string | null };
type CallFilter = Partial<Pick<Row<'calls'>, 'id' | 'studentId' | 'labId' | 'checkpoint'>>;

function callRows(
  db: Db,
  courseId: string,
  which: { id?: string; studentId?: string; latest?: number; open?: boolean },
): Promise<CallRow[]> {
  let calls = db
    .selectFrom('calls')
    .innerJoin('students', 'students.id', 'calls.studentId')
    .leftJoin('user', 'user.id', 'calls.tutorId')
    .selectAll('calls')
    .select(['students.name as studentName', 'user.name as tutorName'])
    .where('calls.courseId', '=', courseId)
    .orderBy('ticket', which.latest ? 'desc' : 'asc');
  if (which.id) calls = calls.where('calls.id', '=', which.id);
  if (which.studentId) calls = calls.where('studentId', '=', which.studentId);
  if (which.open) calls = calls.where('closedAt', 'is', null);
  return (which.latest ? calls.limit(which.latest) : calls).execute();
}

const isWaiting = (call: CallRow): boolean => call.closedAt === null && call.tutorId === null;

function stateOf({ closedAt, outcome, comment, tutorId, tutorName, claimedAt }: CallRow, place: number): CallState {
  if (closedAt !== null)
    return { kind: 'closed', outcome: outcome ?? 'cancelled', comment: comment ?? '', tutorName, closedAt };
  if (tutorId === null) return { kind: 'waiting', place };
  return { kind: 'claimed', tutorId, tutorName: tutorName ?? '', claimedAt: claimedAt ?? 0 };
}

function toCall(row: CallRow, place: number): TutorCall {
  const { id, studentId, studentName, labId, checkpoint, exerciseId, seat, note, calledAt } = row;
  const reason =
    checkpoint === null ? { kind: 'help' as const, exerciseId } : { kind: 'sign-off' as const, checkpoint };
  return { id, studentId, studentName, labId, reason, seat, note, calledAt, state: stateOf(row, place) };
}

async function withPlace(db: Db, row: CallRow): Promise<TutorCall> {
  if (!isWaiting(row)) return toCall(row, 0);
  const { ahead } = await db
    .selectFrom('calls')
    .select(sql<number>`count(*)`.as('ahead'))
    .where('courseId', '=', row.courseId)
    .where('closedAt', 'is', null)
    .where('tutorId', 'is', null)
    .where('ticket', '<', row.ticket)
    .executeTakeFirstOrThrow();
  return toCall(row, ahead + 1);
}

export async function readCall(db: Db, courseId: string, id: string): Promise<TutorCall> {
  return withPlace(db, found((await callRows(db, courseId, { id }))[0], 'call'));
}

export async function readQueue(db: Db, courseId: string): Promise<TutorCall[]> {
  let place = 0;
  return (await callRows(db, courseId, { open: true })).map((row) => toCall(row, isWaiting(row) ? ++place : 0));
}

export async function latestCalls(db: Db, courseId: string, studentId: string, latest: number): Promise<TutorCall[]> {
  return Promise.all((await callRows(db, courseId, { studentId, latest })).map((row) => withPlace(db, row)));
}

export async function readPulse(db: Db, courseId: string, studentId: string): Promise<StudentPulse> {
  const { revision } = await db
    .selectFrom('students')
    .select('revision')
    .where('id', '=', studentId)
    .executeTakeFirstOrThrow();
  const [call = null] = await latestCalls(db, courseId, studentId, 1);
  return { call, revision };
}

export async function callTutor(
  change: CourseChanging,
  studentId: string,
  { labId, reason, seat, note = '' }: CallRequest,
): Promise<void> {
  const { db, courseId } = change;
  const lab = await courseLab(change, courseId, labId);
  const checkpoint = reason.kind === 'sign-off' ? reason.checkpoint : null;
  const exerciseId = reason.kind === 'help' ? reason.exerciseId : null;
  if (checkpoint !== null)
    found(
      lab.checkpoints.find(({ number }) => number === checkpoint),
      'checkpoint',
    );
  if (exerciseId !== null)
    found(
      lab.exercises.find(({ id }) => id === exerciseId),
      'exercise',
    );

  const wish = { labId, checkpoint, exerciseId, seat, note };
  const [open] = await callRows(db, courseId, { studentId, open: true });
  if (!open) {
    await db
      .insertInto('calls')
      .values({ id: newId(), courseId, studentId, ticket: change.revision, calledAt: change.now(), ...wish })
      .execute();
  } else {
    // The tutor who is on the way must mark the checkpoint that they saw, not one swapped in since.
    await db
      .updateTable('calls')
      .set(isWaiting(open) ? wish : { seat, note })
      .where('id', '=', open.id)
      .execute();
  }
  await change.touch(studentId);
}

/** Closes the open calls that match, and returns how many. */
export async function closeCalls(
  change: CourseChanging,
  filter: CallFilter,
  outcome: CallOutcome,
  { tutorId = null, comment = '' }: { tutorId?: string | null; comment?: string } = {},
): Promise<number> {
  const closed = await change.db
    .updateTable('calls')
    .set({ closedAt: change.now(), outcome, comment, tutorId })
    .where((call) => call.and({ courseId: change.courseId, ...filter }))
    .where('closedAt', 'is', null)
    .returning('studentId')
    .execute();
  for (const { studentId } of closed) await change.touch(studentId);
  return closed.length;
}
