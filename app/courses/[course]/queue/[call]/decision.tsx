import { Check, Ellipsis, Undo2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { send } from '@/app/classroom/api/request';
import { useQuery } from '@/app/classroom/api/use-query';
import { ActionButton, FormPrompt } from '@/app/classroom/controls/actions';
import { Choice, Choices, LongField, type Entered } from '@/app/classroom/controls/form';
import { Quote } from '@/app/classroom/controls/section';
import { Time } from '@/app/classroom/controls/time';
import { showToast } from '@/app/classroom/controls/toast';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { OUTCOME_NAMES } from '@/app/classroom/wording';
import { Notice } from '@/app/ui/notice';
import type { FinishCallRequest, TutorCall } from '@/server/checkpoints/model';
import type { CheckpointScore } from '@/server/gradebook/model';
import styles from '../queue.module.css';

type Outcome = FinishCallRequest['outcome'];

function useCheckpointScore({ studentId, labId, reason }: TutorCall): CheckpointScore | undefined {
  const { courseId } = useCourse();
  const { data } = useQuery(
    reason.kind === 'sign-off' ? query('GET /courses/:courseId/students/:studentId', { courseId, studentId }) : null,
  );
  const checkpoints = data?.scores.find((score) => score.labId === labId)?.checkpoints;
  return checkpoints?.find(({ number }) => reason.kind === 'sign-off' && number === reason.checkpoint);
}

/** What a tutor should know before signing off. */
export function EarlierMark({ call }: { call: TutorCall }): ReactNode {
  const { mark, ready = true } = useCheckpointScore(call) ?? {};
  return (
    <>
      {mark && (
        <Notice tone="neutral">
          {OUTCOME_NAMES[mark.outcome]} before, by {mark.markerName ?? 'guilab'}, <Time at={mark.at} />.
          {mark.comment && <Quote>{mark.comment}</Quote>}
        </Notice>
      )}
      {!ready && (
        <Notice tone="warning">Not all of this checkpoint’s exercises have passed. You can still sign it off.</Notice>
      )}
    </>
  );
}

/** The buttons that end a call. */
export function Decision({ call }: { call: TutorCall }): ReactNode {
  const { courseId, accountId } = useCourse();
  const router = useRouter();
  const earlier = useCheckpointScore(call)?.mark;
  const { id: callId, state, reason, studentId, studentName, labId } = call;
  const release = (): Promise<unknown> => send('POST /courses/:courseId/calls/:callId/release', { courseId, callId });

  async function finish(outcome: Outcome, comment = ''): Promise<void> {
    await send('POST /courses/:courseId/calls/:callId/finish', { courseId, callId }, { outcome, comment });
    const marked = reason.kind === 'sign-off' && (outcome === 'signed-off' || outcome === 'sent-back');
    const mark = marked && { courseId, studentId, labId, checkpoint: String(reason.checkpoint) };
    showToast({
      text: `${OUTCOME_NAMES[outcome]}: ${studentName}.`,
      // Removing the new mark would not bring an earlier one back.
      undo:
        mark && !earlier
          ? () => send('DELETE /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint', mark)
          : undefined,
    });
    router.push(coursePath(courseId, 'queue'));
  }

  async function finishOtherwise(entered: Entered): Promise<void> {
    if (entered('outcome') !== 'release') return finish(entered('outcome') as Outcome, entered('comment'));
    await release();
    router.push(coursePath(courseId, 'queue'));
  }

  if (state.kind !== 'claimed') {
    return (
      <ActionButton
        key="claim"
        variant="primary"
        size="large"
        onPress={() => send('POST /courses/:courseId/calls/:callId/claim', { courseId, callId })}
      >
        Claim
      </ActionButton>
    );
  }
  if (state.tutorId !== accountId) {
    return (
      <FormPrompt
        label="Put back in the queue"
        button={{ size: 'large' }}
        title="Put this call back?"
        action="Put it back"
        onSubmit={release}
      >
        <p>{state.tutorName} has claimed it. The student gets their old place, and any tutor can claim them.</p>
      </FormPrompt>
    );
  }

  const signOff = reason.kind === 'sign-off';
  return (
    <>
      <FormPrompt
        label={<Ellipsis />}
        button={{ size: 'large', className: styles.more, 'aria-label': 'Other ways to finish' }}
        title={studentName}
        action="Finish"
        onSubmit={finishOtherwise}
      >
        <Choices legend="How did it go?">
          {signOff && <Choice name="outcome" value="signed-off" defaultChecked label="Sign off, with a comment" />}
          <Choice
            name="outcome"
            value="helped"
            defaultChecked={!signOff}
            label={signOff ? 'Helped, without marking' : 'Helped, with a comment'}
          />
          <Choice name="outcome" value="absent" label="Not at the seat" />
          <Choice
            name="outcome"
            value="release"
            label="Put back in the queue"
            hint="They keep their place, for another tutor."
          />
        </Choices>
        <LongField name="comment" label="Comment for the student" />
      </FormPrompt>
      {signOff && (
        <FormPrompt
          label={
            <>
              <Undo2 /> Send back
            </>
          }
          button={{ size: 'large' }}
          title={`Send back to ${studentName}`}
          action="Send back"
          onSubmit={(entered) => finish('sent-back', entered('comment'))}
        >
          <LongField
            name="comment"
            label="What should they change?"
            hint="It appears above their code."
            data-autofocus
            required
          />
        </FormPrompt>
      )}
      <ActionButton variant="primary" size="large" onPress={() => finish(signOff ? 'signed-off' : 'helped')}>
        <Check /> {signOff ? 'Sign off' : 'Helped'}
      </ActionButton>
    </>
  );
}
