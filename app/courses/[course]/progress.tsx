'use client';

import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Loaded } from '@/app/classroom/api/endpoint';
import { useLive } from '@/app/classroom/api/use-query';
import { ReadFailure } from '@/app/classroom/controls/connection';
import { Remark } from '@/app/classroom/controls/section';
import { useCourse } from '@/app/classroom/course/course-frame';
import { LabCard } from '@/app/classroom/scores/lab-card';
import { PastCalls } from '@/app/classroom/scores/past-calls';
import { statusOf } from '@/app/classroom/scores/status';
import { CallPrompt } from '@/app/classroom/student/call-prompt';
import { CallStatus } from '@/app/classroom/student/call-status';
import { openCall, usePulse } from '@/app/classroom/student/pulse';
import { ButtonLink } from '@/app/ui/button';
import { Empty, Page, PageHeader } from '@/app/ui/page';
import type { Progress } from '@/server/gradebook/model';
import styles from './pages.module.css';

function nextExercise({ labs, scores }: Progress): string | undefined {
  return scores
    .filter(({ excused }, index) => !excused && !labs[index]?.missing)
    .flatMap(({ labId, exercises }) =>
      exercises
        .filter((score) => !['passed', 'excused'].includes(statusOf(score)))
        .map(({ exerciseId }) => `/labs/${labId}/${exerciseId}`),
    )[0];
}

export function StudentProgress({ loaded }: { loaded: Loaded<Progress> }): ReactNode {
  const { courseId, title } = useCourse();
  const { data: progress, error } = useLive(loaded);
  const pulse = usePulse(courseId);
  const { student, labs, scores, total, calls } = progress;
  const next = nextExercise(progress);

  return (
    <Page>
      <PageHeader
        title={title}
        summary={total.possible > 0 && `You have ${total.earned} of ${total.possible} points so far.`}
        actions={
          next && (
            <ButtonLink href={next} variant="primary">
              {scores.some(({ started }) => started) ? 'Carry on' : 'Start the first exercise'} <ArrowRight />
            </ButtonLink>
          )
        }
      />
      <ReadFailure error={error} />
      <div className={styles.withSide}>
        <div>
          <div role="status" aria-label="Tutor" className={styles.call}>
            <CallStatus courseId={courseId} pulse={pulse} />
          </div>
          {labs.length === 0 && <Empty title="No labs yet">Your instructor has not set any.</Empty>}
          {labs.map((lab, index) => {
            const score = scores[index];
            const call = score && !lab.missing && (
              <CallPrompt courseId={courseId} standing={{ lab, score }} exerciseId={null} call={openCall(pulse.data)} />
            );
            return (
              score && (
                <LabCard
                  key={lab.id}
                  lab={lab}
                  score={score}
                  exerciseHref={(id) => `/labs/${lab.id}/${id}`}
                  actions={call}
                />
              )
            );
          })}
        </div>
        <div>
          <PastCalls title="From your tutors" calls={calls} labs={labs} />
          <Remark>
            You are in this course as {student.name}
            {student.institutionId && ` (${student.institutionId})`}.{' '}
            {student.status === 'unconfirmed' &&
              'Your instructor has yet to match you with the class list. All your work counts in the meantime.'}
          </Remark>
        </div>
      </div>
    </Page>
  );
}
