import { sql } from 'kysely';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { ExerciseWork } from '../checkpoints/model';
import { courseExercise, courseLab } from '../courses/labs';
import type { Member } from '../courses/members';
import type { Db } from '../db/schema';
import { exerciseDraftKey, findDraft } from '../drafts/drafts';
import { dueFor, isLate } from '../gradebook/score';
import { found, Refusal } from '../refusal';
import { findStudent } from '../rosters/students';
import type { School } from '../school';
import { resultsFor, type Reports } from './judge';
import type { Submission, SubmissionSummary } from './model';

type Filter = Partial<Pick<SubmissionSummary, 'id' | 'studentId' | 'labId' | 'exerciseId'>>;

/** Newest first. Lateness is worked out on reading, so that an extension given afterwards clears it. */
export async function listSubmissions(db: Db, courseId: string, filter: Filter): Promise<SubmissionSummary[]> {
  let query = db
    .selectFrom('submissions as s')
    .leftJoin('courseLabs as lab', (join) =>
      join.onRef('lab.courseId', '=', 's.courseId').onRef('lab.labId', '=', 's.labId'),
    )
    .leftJoin('extensions as e', (join) =>
      join.onRef('e.studentId', '=', 's.studentId').onRef('e.labId', '=', 's.labId'),
    )
    .select(['s.id', 's.courseId', 's.studentId', 's.labId', 'exerciseId', 'attempt', 'submittedAt', 'verdict'])
    .select(['lab.dueAt', 'e.dueAt as extension'])
    .orderBy('submittedAt', 'desc')
    .orderBy('attempt', 'desc');
  for (const column of ['id', 'studentId', 'labId', 'exerciseId'] as const) {
    if (filter[column] !== undefined) query = query.where(`s.${column}`, '=', filter[column]);
  }
  // The course is compared here, because in the query it would tempt SQLite to read the whole course's index.
  return (await query.execute()).flatMap(({ courseId: actual, dueAt, extension, ...summary }) =>
    actual === courseId ? [{ ...summary, late: isLate(summary.submittedAt, dueFor(dueAt, extension)) }] : [],
  );
}

export async function storedSource(db: Db, submissionId: string): Promise<Source> {
  const row = await db
    .selectFrom('submissionSources')
    .select('source')
    .where('submissionId', '=', submissionId)
    .executeTakeFirstOrThrow();
  return JSON.parse(row.source) as Source;
}

async function jobsAhead(db: Db, submissionId: string): Promise<number> {
  const { ahead } = await db
    .selectFrom(['gradingJobs as mine', 'gradingJobs as other'])
    .select(sql<number>`count(*)`.as('ahead'))
    .where('mine.submissionId', '=', submissionId)
    .where('mine.lease', 'is', null)
    .where(sql<boolean>`(other.turn, other."queuedAt") < (mine.turn, mine."queuedAt")`)
    .executeTakeFirstOrThrow();
  return ahead;
}

/** A student can read only their own. */
export async function readSubmission(db: Db, courseId: string, id: string, { studentId }: Member): Promise<Submission> {
  const summary = found((await listSubmissions(db, courseId, { id, studentId }))[0], 'submission');
  const source = await storedSource(db, id);
  if (summary.verdict === 'pending')
    return { ...summary, source, results: null, gradedAt: null, ahead: await jobsAhead(db, id) };
  const { verdict, gradedAt, reports } = await db
    .selectFrom('submissions')
    .innerJoin('gradings', (join) =>
      join.onRef('submissionId', '=', 'id').onRef('gradings.round', '=', 'submissions.round'),
    )
    .select(['verdict', 'gradedAt', 'reports'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const results = reports === null ? null : resultsFor(studentId ? 'student' : 'staff', JSON.parse(reports) as Reports);
  return { ...summary, verdict, source, results, gradedAt, ahead: null };
}

export async function readWork(
  school: School,
  { courseId, studentId, labId }: Record<'courseId' | 'studentId' | 'labId', string>,
): Promise<ExerciseWork[]> {
  const { db } = school;
  const { userId, dropped } = await findStudent(db, courseId, studentId);
  const lab = await courseLab(school, courseId, labId);
  const submissions = await listSubmissions(db, courseId, { studentId, labId });
  const work: ExerciseWork[] = [];
  for (const { id: exerciseId } of lab.exercises) {
    const latest = submissions.find((submission) => submission.exerciseId === exerciseId);
    work.push({
      exerciseId,
      latest: latest ? await readSubmission(db, courseId, latest.id, { role: 'tutor' }) : null,
      // Drafts belong to the account, so those of someone who has left are no longer the course's business.
      draft: userId && !dropped ? await findDraft(db, { userId, key: exerciseDraftKey(labId, exerciseId) }) : null,
    });
  }
  return work;
}

export async function readSolution(
  school: School,
  where: Record<'courseId' | 'labId' | 'exerciseId', string>,
  { studentId }: Member,
): Promise<Source> {
  const { lab, exercise } = await courseExercise(school, where);
  if (!studentId || lab.settings.solutionsReleased) return exercise.solution;
  const attempts = await listSubmissions(school.db, where.courseId, {
    studentId,
    labId: lab.id,
    exerciseId: exercise.id,
  });
  if (attempts.some(({ verdict }) => verdict === 'passed')) return exercise.solution;
  throw new Refusal(
    'forbidden',
    'The solution opens once a submission of yours has passed, or your instructor releases it.',
  );
}
