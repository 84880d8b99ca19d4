'use client';

import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Loaded } from '@/app/classroom/api/endpoint';
import { useLive } from '@/app/classroom/api/use-query';
import { ReadFailure } from '@/app/classroom/controls/connection';
import { Quote } from '@/app/classroom/controls/section';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { StudentWork } from '@/app/classroom/review/student-work';
import { OUTCOME_NAMES } from '@/app/classroom/wording';
import { ButtonLink } from '@/app/ui/button';
import { Notice } from '@/app/ui/notice';
import { Page, Stack } from '@/app/ui/page';
import type { TutorCall } from '@/server/checkpoints/model';
import { CallCard } from '../call-card';
import styles from '../queue.module.css';
import { Decision, EarlierMark } from './decision';

const pace = (call: TutorCall | undefined): number => (call?.state.kind === 'closed' ? 0 : 4_000);

export function Call({ loaded }: { loaded: Loaded<TutorCall> }): ReactNode {
  const { courseId, labs } = useCourse();
  const { data: call, error } = useLive(loaded, pace);
  const { state, reason, studentId } = call;
  const lab = labs.find(({ id }) => id === call.labId);
  const checkpoint =
    reason.kind === 'sign-off' ? lab?.checkpoints.find(({ number }) => number === reason.checkpoint) : undefined;

  return (
    <Page>
      <Stack>
        <CallCard heading call={call} />
        <ReadFailure error={error} />
        {state.kind === 'closed' ? (
          <Notice
            role="status"
            title={`This call is closed: ${OUTCOME_NAMES[state.outcome].toLowerCase()}${state.tutorName ? ` (${state.tutorName})` : ''}.`}
          >
            {state.comment && <Quote>{state.comment}</Quote>}
          </Notice>
        ) : (
          <EarlierMark call={call} />
        )}
        {lab && (
          <StudentWork
            studentId={studentId}
            lab={lab}
            only={checkpoint?.exerciseIds}
            first={reason.kind === 'help' ? reason.exerciseId : null}
            prefer={reason.kind === 'help' ? 'draft' : 'submission'}
          />
        )}
      </Stack>
      <div className={styles.footBar} data-foot-bar>
        {state.kind === 'closed' ? (
          <ButtonLink href={coursePath(courseId, 'queue')} size="large">
            <ArrowLeft /> Back to the queue
          </ButtonLink>
        ) : (
          <Decision call={call} />
        )}
      </div>
    </Page>
  );
}
