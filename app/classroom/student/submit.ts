import { useRef, useState } from 'react';
import { sameSource } from '@/app/workbench/source';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { Submission, SubmitRequest } from '@/server/submissions/model';
import { asApiError, send, type ApiError } from '../api/request';
import { refreshQueries } from '../api/use-query';
import { randomId } from '../random-id';

const RETRY_DELAYS_MS = [500, 2_000];

export type Submitting =
  | { state: 'idle' }
  | { state: 'sending' }
  | { state: 'stored'; courseId: string; submission: Submission }
  | { state: 'failed'; error: ApiError };

export interface ExerciseInCourse {
  courseId: string;
  labId: string;
  exerciseId: string;
}

async function deliver(courseId: string, request: SubmitRequest, delays = RETRY_DELAYS_MS): Promise<Submission> {
  try {
    return await send('POST /courses/:courseId/submissions', { courseId }, request);
  } catch (error) {
    if (!asApiError(error).passing || delays.length === 0) throw error;
    await new Promise((resolve) => setTimeout(resolve, delays[0]));
    return deliver(courseId, request, delays.slice(1));
  }
}

export function useSubmit({
  courseId,
  labId,
  exerciseId,
}: ExerciseInCourse): [Submitting, (source: Source) => Promise<void>] {
  const [submitting, setSubmitting] = useState<Submitting>({ state: 'idle' });
  // A request without an answer may have been stored all the same. Sent again with its id, it still makes one attempt.
  const unanswered = useRef<SubmitRequest | null>(null);

  async function submit(source: Source): Promise<void> {
    if (submitting.state === 'sending') return;
    const earlier = unanswered.current;
    const request =
      earlier && sameSource(earlier.source, source) ? earlier : { requestId: randomId(), labId, exerciseId, source };
    unanswered.current = request;
    setSubmitting({ state: 'sending' });
    try {
      setSubmitting({ state: 'stored', courseId, submission: await deliver(courseId, request) });
      unanswered.current = null;
      await refreshQueries();
    } catch (error) {
      setSubmitting({ state: 'failed', error: asApiError(error) });
    }
  }

  return [submitting, submit];
}
