import { useEffect, useRef } from 'react';
import type { Tone } from '@/app/ui/badge';
import { RUNAWAYS } from '@/sandbox-runtime/protocol/runaways';
import type { Submission, Verdict } from '@/server/submissions/model';
import { query } from '../api/endpoint';
import { refreshQueries, useQuery, type Answer } from '../api/use-query';
import { count } from '../wording';

export const VERDICTS: Record<Verdict, { name: string; tone: Tone }> = {
  pending: { name: 'Being graded', tone: 'info' },
  passed: { name: 'Passed', tone: 'success' },
  failed: { name: 'Not passed', tone: 'danger' },
  error: { name: 'Not graded', tone: 'warning' },
};

/** The further back in the grader's queue, the less often it is worth asking. */
const pace = (submission: Submission | undefined): number =>
  submission?.verdict === 'pending' ? Math.min(700 + 100 * (submission.ahead ?? 0), 5_000) : 0;

/** Follows a submission until it is graded, and then brings the rest of the page up to date. */
export function useSubmission(
  courseId: string,
  submissionId: string | undefined,
  known?: Submission,
): Answer<Submission | undefined> {
  const wanted = submissionId
    ? query('GET /courses/:courseId/submissions/:submissionId', { courseId, submissionId })
    : null;
  const answer = useQuery(wanted && { ...wanted, data: known }, pace);
  const pending = answer.data?.verdict === 'pending';
  const wasPending = useRef(false);
  useEffect(() => {
    if (wasPending.current && !pending) void refreshQueries();
    wasPending.current = pending;
  }, [pending]);
  return answer;
}

function whyNotPassed({ results }: Submission): string {
  if (!results || results.checks.length === 0) {
    const stopped = Object.values(RUNAWAYS).some(({ message }) => message === results?.problems.at(-1)?.message);
    return stopped ? 'it had to be stopped' : 'it does not compile';
  }
  const failed = results.checks.filter(({ passed }) => !passed).length;
  if (failed > 0) return `${failed} of ${count(results.checks.length, 'check')} failed`;
  const { passed = 0, total = 0 } = results.hidden ?? {};
  return `${total - passed} of ${count(total, 'hidden check')} failed`;
}

export function verdictSentence(submission: Submission): string {
  const { verdict, ahead, late } = submission;
  const attempt = `Attempt ${submission.attempt}${late ? ' (late)' : ''}`;
  if (verdict === 'passed') return `${attempt} passed.`;
  if (verdict === 'failed') return `${attempt} did not pass: ${whyNotPassed(submission)}.`;
  if (verdict === 'error')
    return `${attempt} is stored, but the server could not grade it. An instructor can regrade it.`;
  return `${attempt} is stored, and is being graded${ahead ? ` after ${count(ahead, 'other')}` : ''}…`;
}
