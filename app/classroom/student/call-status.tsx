import { Footprints, Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StudentPulse } from '@/server/checkpoints/model';
import { send } from '../api/request';
import type { Answer } from '../api/use-query';
import { ActionButton } from '../controls/actions';
import { Reason } from '../controls/connection';
import { ordinal } from '../wording';
import { openCall } from './pulse';
import { Strip } from './strip';

/** The student's place in the queue, while they have one. */
export function CallStatus({
  courseId,
  pulse,
}: {
  courseId: string;
  pulse: Answer<StudentPulse | undefined>;
}): ReactNode {
  const call = openCall(pulse.data);
  if (!call) return null;
  const { state, reason, seat } = call;
  const leave = (
    <ActionButton size="small" onPress={() => send('DELETE /courses/:courseId/call', { courseId })}>
      Leave the queue
    </ActionButton>
  );
  return (
    <Strip tone="accent" icon={state.kind === 'claimed' ? <Footprints /> : <Hand />} actions={leave}>
      <strong>
        {state.kind === 'claimed' && `${state.tutorName} is on the way`}
        {state.kind === 'waiting' && `You are ${ordinal(state.place)} in the queue`}
      </strong>{' '}
      for {reason.kind === 'help' ? 'help' : `checkpoint ${reason.checkpoint}`}, at seat <bdi>{seat}</bdi>.{' '}
      {pulse.error ? <Reason error={pulse.error} /> : state.kind === 'waiting' && 'Carry on working while you wait.'}
    </Strip>
  );
}
