'use client';

import { ArrowRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Loaded } from '@/app/classroom/api/endpoint';
import { send } from '@/app/classroom/api/request';
import { useLive } from '@/app/classroom/api/use-query';
import { ActionButton, FormPrompt } from '@/app/classroom/controls/actions';
import { Liveness, ReadFailure } from '@/app/classroom/controls/connection';
import { Section } from '@/app/classroom/controls/section';
import { showToast } from '@/app/classroom/controls/toast';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { count } from '@/app/classroom/wording';
import { ButtonLink } from '@/app/ui/button';
import { Empty, Page, PageHeader } from '@/app/ui/page';
import type { TutorCall } from '@/server/checkpoints/model';
import { CallCard } from './call-card';
import styles from './queue.module.css';

export function Queue({ loaded }: { loaded: Loaded<TutorCall[]> }): ReactNode {
  const { courseId, accountId } = useCourse();
  const { data: calls, error } = useLive(loaded, 2_500);
  const router = useRouter();
  const waiting = calls.filter(({ state }) => state.kind === 'waiting');
  const mine = calls.filter(({ state }) => state.kind === 'claimed' && state.tutorId === accountId);
  const others = calls.filter(({ state }) => state.kind === 'claimed' && state.tutorId !== accountId);

  const open = (call: TutorCall | null): void =>
    call
      ? router.push(coursePath(courseId, 'queue', call.id))
      : showToast({ text: 'Another tutor was quicker: no one is waiting.' });

  function cards(list: TutorCall[]): ReactNode {
    const actionFor = ({ id: callId, state, studentName }: TutorCall): ReactNode =>
      state.kind === 'waiting' ? (
        <ActionButton
          aria-label={`Claim ${studentName}`}
          onPress={() => send('POST /courses/:courseId/calls/:callId/claim', { courseId, callId }).then(open)}
        >
          Claim
        </ActionButton>
      ) : (
        <ButtonLink href={coursePath(courseId, 'queue', callId)} aria-label={`Open the call of ${studentName}`}>
          Open
        </ButtonLink>
      );
    return (
      <ol className={styles.calls}>
        {list.map((call) => (
          <li key={call.id}>
            <CallCard call={call} action={actionFor(call)} />
          </li>
        ))}
      </ol>
    );
  }

  const clear = (
    <FormPrompt
      label="Empty the queue"
      button={{ variant: 'ghost', size: 'small' }}
      title="Empty the queue?"
      action="Empty it"
      danger
      onSubmit={() => send('DELETE /courses/:courseId/queue', { courseId })}
    >
      <p>This is for the end of a lab. It closes {count(calls.length, 'call')}, and tells those students so.</p>
    </FormPrompt>
  );
  return (
    <Page width="prose">
      <PageHeader compact title="Queue" actions={<Liveness error={error} />} />
      <ReadFailure error={error} />
      <p className="visually-hidden" role="status">
        {count(waiting.length, 'student')} waiting
      </p>
      {mine.length > 0 && <Section title="With you">{cards(mine)}</Section>}
      {waiting.length === 0 ? (
        <Empty title="No one is waiting">A student who presses “Call a tutor” appears here within seconds.</Empty>
      ) : (
        <Section title={`Waiting (${waiting.length})`} actions={clear}>
          {cards(waiting)}
        </Section>
      )}
      {others.length > 0 && <Section title="With other tutors">{cards(others)}</Section>}
      {waiting.length > 0 && (
        <div className={styles.footBar} data-foot-bar>
          <ActionButton
            variant="primary"
            size="large"
            onPress={() => send('POST /courses/:courseId/queue/next', { courseId }).then(open)}
          >
            Take the next student <ArrowRight />
          </ActionButton>
        </div>
      )}
    </Page>
  );
}
