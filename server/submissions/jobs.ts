// The grading queue's rows. A server takes a job under a lease that it keeps renewing. If the server dies, the lease
// runs out and any server takes the job again. Only the latest lease can record a result, so there is just one.
import { sql } from 'kysely';
import { signOffAutomatically } from '../checkpoints/marks';
import { changeCourse } from '../courses/change';
import { newId } from '../db/ids';
import type { School } from '../school';
import { failuresOf, hasPassed, type Reports } from './judge';

export interface Job {
  submissionId: string;
  round: number;
  lease: string;
  /** Including this one. */
  tries: number;
  courseId: string;
  studentId: string;
  labId: string;
  exerciseId: string;
  submittedAt: number;
  seed: number;
}

/** The next job of a student who has none running: whatever one student sends, it occupies one thread at most. */
export async function takeJob({ db, now }: School, leaseMs: number): Promise<Job | undefined> {
  for (;;) {
    const next = await db
      .selectFrom('gradingJobs as job')
      .innerJoin('submissions', 'submissions.id', 'job.submissionId')
      .select([
        'submissionId',
        'job.round',
        'tries',
        'courseId',
        'job.studentId',
        'labId',
        'exerciseId',
        'submittedAt',
        'seed',
      ])
      .where('heldUntil', '<=', now())
      .where(
        sql<boolean>`not exists (select 1 from "gradingJobs" as running
          where running."studentId" = job."studentId" and running.lease is not null and running."heldUntil" > ${now()})`,
      )
      .orderBy('turn')
      .orderBy('queuedAt')
      .limit(1)
      .executeTakeFirst();
    if (!next) return undefined;
    const { submissionId, round, tries } = next;
    const taken = { lease: newId(), tries: tries + 1 };
    const won = await db
      .updateTable('gradingJobs')
      .set({ ...taken, heldUntil: now() + leaseMs })
      .where((job) => job.and({ submissionId, round, tries }))
      .where('heldUntil', '<=', now())
      .returning('round')
      .executeTakeFirst();
    if (won) return { ...next, ...taken };
  }
}

const leased = ({ submissionId, round, lease }: Job): Pick<Job, 'submissionId' | 'round' | 'lease'> => ({
  submissionId,
  round,
  lease,
});

export async function renewLease({ db, now }: School, job: Job, leaseMs: number): Promise<void> {
  await db
    .updateTable('gradingJobs')
    .set({ heldUntil: now() + leaseMs })
    .where((row) => row.and(leased(job)))
    .execute();
}

export async function returnJob({ db, now }: School, job: Job, delayMs: number): Promise<void> {
  await db
    .updateTable('gradingJobs')
    .set({ lease: null, heldUntil: now() + delayMs })
    .where((row) => row.and(leased(job)))
    .execute();
}

/** Records the result, unless the job has passed to another server. Null `reports` give up on it. */
export function finishJob(school: School, job: Job, reports: Reports | null): Promise<void> {
  const { submissionId, round, studentId, labId, exerciseId } = job;
  return changeCourse(school, job.courseId, null, async (change) => {
    const { db } = change;
    const ours = await db
      .deleteFrom('gradingJobs')
      .where((row) => row.and(leased(job)))
      .returning('round')
      .executeTakeFirst();
    if (!ours) return;
    await db
      .insertInto('gradings')
      .values({ submissionId, round, gradedAt: change.now(), reports: reports && JSON.stringify(reports) })
      .execute();

    const before = await db
      .selectFrom('submissions')
      .selectAll()
      .where('id', '=', submissionId)
      .executeTakeFirstOrThrow();
    // A regrade that could not run takes no verdict away.
    if (before.round > round || (!reports && before.verdict !== 'pending')) return;
    const verdict = reports ? (hasPassed(reports) ? 'passed' : 'failed') : 'error';
    const failures = JSON.stringify(reports ? failuresOf(reports) : []);
    await db.updateTable('submissions').set({ verdict, round, failures }).where('id', '=', submissionId).execute();
    await change.touch(studentId);
    if (verdict === before.verdict) return;
    if (before.verdict !== 'pending') {
      await change.record(
        'regrade',
        `Regraded attempt ${before.attempt} at ${labId}/${exerciseId} from ${before.verdict} to ${verdict}`,
        studentId,
      );
    }
    if (verdict === 'passed' || before.verdict === 'passed') {
      await signOffAutomatically(change, labId, {
        studentId,
        exerciseId,
        passedAt: verdict === 'passed' ? job.submittedAt : undefined,
      });
    }
  });
}
