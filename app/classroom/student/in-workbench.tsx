'use client';

import { Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { useHydrated } from '@/app/ui/use-hydrated';
import { useWorkbench } from '@/app/workbench/session';
import { SolutionButton } from '@/app/workbench/solution-button';
import { sameSource } from '@/app/workbench/source';
import { query } from '../api/endpoint';
import { useQuery } from '../api/use-query';
import { CallPrompt } from './call-prompt';
import { CallStatus } from './call-status';
import { useCoursework } from './coursework';
import { Feedback } from './feedback';
import { openCall } from './pulse';
import { SubmissionStatus } from './submission-status';
import type { ExerciseInCourse } from './submit';

export { CourseworkProvider } from './coursework';

export function Solution(exercise: ExerciseInCourse): ReactNode {
  const { data } = useQuery(
    query('GET /courses/:courseId/labs/:labId/exercises/:exerciseId/solution', { ...exercise }),
  );
  return data && <SolutionButton solution={data} />;
}

export function StudentActions(): ReactNode {
  const { draft } = useWorkbench();
  const hydrated = useHydrated();
  const { courseId, labId, exerciseId, lab, score, passed, pulse, submitting, latest, submit } = useCoursework();

  function press(): void {
    const source = draft.source.get();
    draft.snapshot('Submitted');
    // A double click is one attempt.
    if (latest?.verdict !== 'pending' || !sameSource(latest.source, source)) void submit(source);
  }

  return (
    <>
      <Button
        size="small"
        title="Hand this in for a grade"
        disabled={!hydrated}
        aria-disabled={submitting.state === 'sending'}
        onClick={press}
      >
        <Send /> Submit
      </Button>
      <CallPrompt
        courseId={courseId}
        standing={lab && score && { lab, score }}
        exerciseId={exerciseId}
        call={openCall(pulse.data)}
      />
      {(passed || lab?.settings.solutionsReleased) && <Solution {...{ courseId, labId, exerciseId }} />}
    </>
  );
}

export function StudentPanel(): ReactNode {
  const { courseId, pulse } = useCoursework();
  return (
    <section aria-label="Your course">
      <SubmissionStatus />
      <div role="status" aria-label="Tutor">
        <CallStatus courseId={courseId} pulse={pulse} />
        <Feedback />
      </div>
    </section>
  );
}
