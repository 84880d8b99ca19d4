import { spend } from '../accounts/rate-limits';
import { RATES } from '../classroom-limits';
import { contentExercise } from '../courses/labs';
import type { Grader } from '../grading';
import { found } from '../refusal';
import type { School } from '../school';
import { judge, resultsFor } from './judge';
import type { Results } from './model';
import { storedSource } from './read';

/** Recordings are large and seldom wanted, so they are made again from the seed instead of being stored. */
export async function replay(
  school: School,
  grader: Pick<Grader, 'grade'>,
  { courseId, submissionId: id }: Record<'courseId' | 'submissionId', string>,
  userId: string,
): Promise<Results> {
  const submission = school.db
    .selectFrom('submissions')
    .selectAll()
    .where((row) => row.and({ id, courseId }));
  const { labId, exerciseId, seed } = found(await submission.executeTakeFirst(), 'submission');
  const exercise = contentExercise(school, labId, exerciseId);
  await spend(school, `replay by ${userId}`, RATES.replaysByAccount, 'replays');
  return resultsFor(
    'staff',
    await judge(grader, exercise, { source: await storedSource(school.db, id), seed, record: true }),
  );
}
