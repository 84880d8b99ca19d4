import { randomInt } from 'node:crypto';
import { sql } from 'kysely';
import { tooMany } from '../accounts/rate-limits';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import type { CourseChanging } from '../courses/change';
import { courseExercise, courseLab } from '../courses/labs';
import { inBatches } from '../db/batches';
import { newId } from '../db/ids';
import { Refusal } from '../refusal';
import { findStudent } from '../rosters/students';
import type { RegradeRequest, SubmitRequest } from './model';
import { storedSource } from './read';

/** Behind anything that a student is waiting for. */
const REGRADE_TURN = 1_000;
const MINUTE = 60_000;

/** The same request again is the same attempt, provided that it really is the same. */
async function findRepeat(
  { db }: CourseChanging,
  studentId: string,
  request: SubmitRequest,
): Promise<string | undefined> {
  const earlier = await db
    .selectFrom('submissions')
    .select(['id', 'labId', 'exerciseId'])
    .where((row) => row.and({ studentId, requestId: request.requestId }))
    .executeTakeFirst();
  if (!earlier) return undefined;
  const sameSource = JSON.stringify(await storedSource(db, earlier.id)) === JSON.stringify(request.source);
  if (sameSource && earlier.labId === request.labId && earlier.exerciseId === request.exerciseId) return earlier.id;
  throw new Refusal('conflict', 'This request was already used for other code. Press Submit again.', {
    field: 'requestId',
  });
}

/** Stores an attempt and queues it. Returns its id. `receivedAt` decides lateness, however long the database takes. */
export async function submit(
  change: CourseChanging,
  studentId: string,
  request: SubmitRequest,
  receivedAt: number,
): Promise<string> {
  const { db, courseId } = change;
  const { labId, exerciseId, requestId, source } = request;
  const repeat = await findRepeat(change, studentId, request);
  if (repeat) return repeat;
  await courseExercise(change, { courseId, labId, exerciseId });

  const { pending, recent, earlier } = await db
    .selectFrom('submissions')
    .select([
      sql<number>`count(case when verdict = 'pending' then 1 end)`.as('pending'),
      sql<number>`count(case when "submittedAt" > ${receivedAt - MINUTE} then 1 end)`.as('recent'),
      sql<number>`count(case when "labId" = ${labId} and "exerciseId" = ${exerciseId} then 1 end)`.as('earlier'),
    ])
    .where('studentId', '=', studentId)
    .executeTakeFirstOrThrow();
  if (pending >= CLASSROOM_LIMITS.pendingSubmissions) {
    throw new Refusal(
      'too-many',
      `You have ${pending} submissions waiting to be graded. Submit again when one is done.`,
    );
  }
  if (recent >= CLASSROOM_LIMITS.submissionsPerMinute) throw tooMany('submissions', MINUTE);
  if (earlier >= CLASSROOM_LIMITS.attemptsPerExercise) {
    throw new Refusal('too-many', `You have used all ${earlier} attempts at this exercise. Talk to your instructor.`);
  }

  const id = newId();
  const attempt = {
    id,
    courseId,
    studentId,
    labId,
    exerciseId,
    requestId,
    attempt: earlier + 1,
    submittedAt: receivedAt,
  };
  await db
    .insertInto('submissions')
    .values({ ...attempt, seed: randomInt(2 ** 30), verdict: 'pending', round: 0, failures: '[]' })
    .execute();
  await db
    .insertInto('submissionSources')
    .values({ submissionId: id, source: JSON.stringify(source) })
    .execute();
  // Everyone's first waiting submission goes before anyone's second.
  await db
    .insertInto('gradingJobs')
    .values({ submissionId: id, round: 1, studentId, turn: pending, queuedAt: receivedAt, tries: 0, heldUntil: 0 })
    .execute();
  await change.touch(studentId);
  return id;
}

/** Queues every attempt again, with its own seed, so that only a change to the checks changes a verdict. */
export async function regrade(
  change: CourseChanging,
  { labId, exerciseId, studentId }: RegradeRequest,
): Promise<number> {
  const { db, courseId } = change;
  const lab = await courseLab(change, courseId, labId);
  if (lab.missing)
    throw new Refusal('conflict', `${lab.title} is no longer on this site, so there is nothing to grade it with.`);
  const title = exerciseId ? (await courseExercise(change, { courseId, labId, exerciseId })).exercise.title : lab.title;
  if (studentId) await findStudent(db, courseId, studentId);
  const exerciseIds = exerciseId ? [exerciseId] : lab.exercises.map(({ id }) => id);

  const roundsIn = (table: string): ReturnType<typeof sql> =>
    sql`select round from ${sql.table(table)} where "submissionId" = submissions.id`;
  const attempts = await db
    .selectFrom('submissions')
    .select(['id', 'studentId', 'submittedAt', 'exerciseId'])
    .select(
      sql<number>`(select max(round) from (${roundsIn('gradings')} union ${roundsIn('gradingJobs')}) as rounds)`.as(
        'lastRound',
      ),
    )
    .where((row) => row.and({ courseId, labId, ...(studentId && { studentId }) }))
    // A job that has not started will use the new checks anyway.
    .where(sql<boolean>`not exists (${roundsIn('gradingJobs')} and lease is null)`)
    .execute();
  const jobs = attempts
    .filter((attempt) => exerciseIds.includes(attempt.exerciseId))
    .map((attempt) => ({
      submissionId: attempt.id,
      studentId: attempt.studentId,
      round: attempt.lastRound + 1,
      turn: REGRADE_TURN,
      queuedAt: attempt.submittedAt,
      tries: 0,
      heldUntil: 0,
    }));
  for (const batch of inBatches(jobs)) await db.insertInto('gradingJobs').values(batch).execute();
  await change.record(
    'regrade',
    `Asked for ${jobs.length} ${jobs.length === 1 ? 'attempt' : 'attempts'} at ${title} to be regraded`,
    studentId,
  );
  return jobs.length;
}
