import { sql } from 'kysely';
import { courseLab } from '../courses/labs';
import type { School } from '../school';
import type { Verdict } from '../submissions/model';
import type { ExerciseInsight, LabInsights, StuckStudent } from './model';

const STUCK_AFTER_FAILURES = 3;
const STUCK_AFTER_MS = 15 * 60_000;

interface Attempt {
  studentId: string;
  name: string;
  exerciseId: string;
  submittedAt: number;
  verdict: Verdict;
  failures: string;
}

const failuresOf = (attempt: Attempt | undefined): string[] =>
  attempt ? (JSON.parse(attempt.failures) as string[]) : [];

function studyExercise(
  exerciseId: string,
  attempts: Attempt[],
  now: number,
): { insight: ExerciseInsight; stuck: StuckStudent[] } {
  const byStudent = new Map<string, Attempt[]>();
  for (const attempt of attempts)
    byStudent.set(attempt.studentId, [...(byStudent.get(attempt.studentId) ?? []), attempt]);

  const failures = new Map<string, ExerciseInsight['failures'][number]>();
  const stuck: StuckStudent[] = [];
  let passed = 0;
  for (const [studentId, own] of byStudent) {
    const failed = own.filter(({ verdict }) => verdict === 'failed');
    const [first, last] = [failed[0], failed.at(-1)];
    const hasPassed = own.some(({ verdict }) => verdict === 'passed');
    const current = hasPassed ? [] : failuresOf(last);
    for (const check of new Set(failed.flatMap(failuresOf))) {
      const { students = 0, stillFailing = 0 } = failures.get(check) ?? {};
      failures.set(check, {
        check,
        students: students + 1,
        stillFailing: stillFailing + Number(current.includes(check)),
      });
    }
    if (hasPassed) passed++;
    else if (first && last && (failed.length >= STUCK_AFTER_FAILURES || now - first.submittedAt >= STUCK_AFTER_MS)) {
      const times = { firstAttemptAt: first.submittedAt, lastAttemptAt: last.submittedAt };
      stuck.push({
        studentId,
        name: last.name,
        exerciseId,
        attempts: failed.length,
        check: current[0] ?? '',
        ...times,
      });
    }
  }
  const commonest = [...failures.values()].sort((a, b) => b.students - a.students || b.stillFailing - a.stillFailing);
  return { insight: { exerciseId, tried: byStudent.size, passed, failures: commonest }, stuck };
}

export async function readInsights(school: School, courseId: string, labId: string): Promise<LabInsights> {
  const lab = await courseLab(school, courseId, labId);
  const inLab = school.db
    .selectFrom('submissions')
    .where('submissions.courseId', '=', courseId)
    .where('labId', '=', labId);
  const attempts = await inLab
    .innerJoin('students', 'students.id', 'submissions.studentId')
    .select(['studentId', 'name', 'exerciseId', 'submittedAt', 'verdict', 'failures'])
    .where('dropped', '=', 0)
    .orderBy('attempt')
    .execute();
  const { waiting } = await inLab
    .innerJoin('gradingJobs', 'submissionId', 'submissions.id')
    .select(sql<number>`count(*)`.as('waiting'))
    .executeTakeFirstOrThrow();
  const studies = lab.exercises.map(({ id }) =>
    studyExercise(
      id,
      attempts.filter(({ exerciseId }) => exerciseId === id),
      school.now(),
    ),
  );
  return {
    exercises: studies.map(({ insight }) => insight),
    stuck: studies
      .flatMap(({ stuck }) => stuck)
      .sort((a, b) => b.attempts - a.attempts || a.firstAttemptAt - b.firstAttemptAt),
    grading: { waiting, errors: attempts.filter(({ verdict }) => verdict === 'error').length },
  };
}
