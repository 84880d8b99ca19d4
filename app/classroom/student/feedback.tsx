import { Flag, MessageSquareText, Undo2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import type { CallState } from '@/server/checkpoints/model';
import type { CheckpointScore } from '@/server/gradebook/model';
import { serverTime } from '../api/clock';
import { Quote } from '../controls/section';
import { useCoursework } from './coursework';
import { openCall } from './pulse';
import { Strip } from './strip';

const NEWS_FOR_MS = 15 * 60_000;

function CheckpointNews({
  checkpoint: { number, ready, mark },
  waiting,
}: {
  checkpoint: CheckpointScore;
  waiting: boolean;
}): ReactNode {
  if (!mark) {
    return (
      ready &&
      !waiting && (
        <Strip tone="accent" icon={<Flag />}>
          <strong>Checkpoint {number} is ready.</strong> Call a tutor to have it signed off.
        </Strip>
      )
    );
  }
  const signedOff = mark.outcome === 'signed-off';
  return (
    <Strip tone={signedOff ? 'success' : 'warning'} icon={signedOff ? <Flag /> : <Undo2 />}>
      <strong>
        Checkpoint {number} was {signedOff ? 'signed off' : 'sent back'}
      </strong>{' '}
      {mark.markerName === null ? 'automatically' : `by ${mark.markerName}`}.
      {mark.comment && <Quote>{mark.comment}</Quote>}
    </Strip>
  );
}

/** How a call ended, where a checkpoint's mark does not say. */
function CallNews({
  state: { outcome, comment, tutorName },
}: {
  state: Extract<CallState, { kind: 'closed' }>;
}): ReactNode {
  const [dismissed, setDismissed] = useState(false);
  const noted = comment !== '' && (outcome === 'helped' || outcome === 'cancelled');
  if (dismissed || !(noted || outcome === 'absent')) return null;
  const dismiss = (
    <IconButton label="Dismiss" size="small" onClick={() => setDismissed(true)}>
      <X />
    </IconButton>
  );
  return (
    <Strip tone="info" icon={<MessageSquareText />} actions={dismiss}>
      {outcome === 'absent' && `${tutorName} did not find you at your seat. Call again when you are back.`}
      {outcome === 'helped' && `${tutorName} left you a note.`}
      {outcome === 'cancelled' && 'You are no longer in the queue.'}
      {comment && <Quote>{comment}</Quote>}
    </Strip>
  );
}

/** What tutors have said about this exercise's checkpoint, and about the call that has just ended. */
export function Feedback(): ReactNode {
  const { lab, score, exerciseId, pulse } = useCoursework();
  const call = pulse.data?.call;
  const ended = call?.state.kind === 'closed' && serverTime() - call.state.closedAt < NEWS_FOR_MS ? call.state : null;

  // A student who waits for a sign-off has usually moved on to the next exercise by the time it comes.
  const calledFor =
    ended && call?.labId === lab?.id && call?.reason.kind === 'sign-off' ? call.reason.checkpoint : null;
  const here = lab?.checkpoints.find(({ exerciseIds }) => exerciseIds.includes(exerciseId))?.number;
  const checkpoints = score?.checkpoints.filter(({ number }) => number === here || number === calledFor);

  return (
    <>
      {checkpoints?.map((checkpoint) => (
        <CheckpointNews key={checkpoint.number} checkpoint={checkpoint} waiting={openCall(pulse.data) !== null} />
      ))}
      {ended && <CallNews key={call?.id} state={ended} />}
    </>
  );
}
