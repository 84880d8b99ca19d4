import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import * as v from 'valibot';
import { storedOr, writeStored } from '@/app/workbench/browser-storage';
import { useOwner } from '@/app/workbench/drafts/owner';
import { finiteSchema } from '@/sandbox-runtime/protocol/numbers';
import type { CallReason, TutorCall } from '@/server/checkpoints/model';
import type { CourseLab } from '@/server/courses/model';
import type { LabScore } from '@/server/gradebook/model';
import { send } from '../api/request';
import { FormPrompt } from '../controls/actions';
import { Choice, Choices, Field, type Entered } from '../controls/form';
import { sendAllDrafts } from '../drafts/all-drafts';

const HELP = 'help';
/** Next week's seat is another. */
const SEAT_KEPT_MS = 4 * 60 * 60_000;
const seatSchema = v.object({ seat: v.string(), at: finiteSchema });

interface Standing {
  lab: CourseLab;
  score: LabScore;
}

interface CallProps {
  courseId: string;
  /** Undefined until it has been fetched. */
  standing: Standing | undefined;
  /** The exercise that is open, if one is. */
  exerciseId: string | null;
  /** The student's open call. */
  call: TutorCall | null;
}

function CallFields({ standing: { lab, score }, call }: { standing: Standing; call: TutorCall | null }): ReactNode {
  const stored = storedOr(`seat:${useOwner()}`, seatSchema, null);
  const seat = call?.seat ?? (stored && Date.now() - stored.at < SEAT_KEPT_MS ? stored.seat : '');
  const unsigned = score.checkpoints.filter(
    ({ mark, override }) => mark?.outcome !== 'signed-off' && override?.points !== 'excused',
  );
  const asked = call && (call.reason.kind === 'sign-off' && call.labId === lab.id ? call.reason.checkpoint : HELP);
  const likely = asked ?? unsigned.find(({ ready }) => ready)?.number ?? HELP;

  return (
    <>
      {call && <p>You have called already. Changing the call keeps your place.</p>}
      <Choices legend="What do you need?">
        <Choice
          name="reason"
          value={HELP}
          defaultChecked={likely === HELP}
          label="Help"
          hint="I am stuck, or I have a question."
        />
        {unsigned.map(({ number, ready }) => (
          <Choice
            key={number}
            name="reason"
            value={number}
            defaultChecked={likely === number}
            label={`Sign off checkpoint ${number}: ${lab.checkpoints.find((each) => each.number === number)?.title ?? ''}`}
            hint={
              ready ? 'Ready: its exercises have passed.' : 'Not all of its exercises have been submitted and passed.'
            }
          />
        ))}
      </Choices>
      <Field
        name="seat"
        label="Your seat"
        defaultValue={seat}
        hint="A seat number, or where to find you."
        maxLength={40}
        autoComplete="off"
        data-autofocus
        required
      />
      <Field
        name="note"
        label="Note for the tutor (optional)"
        defaultValue={call?.note}
        maxLength={500}
        autoComplete="off"
      />
    </>
  );
}

export function CallPrompt({ courseId, standing, exerciseId, call }: CallProps): ReactNode {
  const owner = useOwner();

  async function callTutor(entered: Entered): Promise<void> {
    if (!standing) return;
    const reason: CallReason =
      entered('reason') === HELP
        ? { kind: 'help', exerciseId }
        : { kind: 'sign-off', checkpoint: Number(entered('reason')) };
    const seat = entered('seat');
    // The tutor is about to look at the code.
    void sendAllDrafts(owner);
    await send(
      'PUT /courses/:courseId/call',
      { courseId },
      { labId: standing.lab.id, reason, seat, note: entered('note') },
    );
    writeStored(`seat:${owner}`, { seat, at: Date.now() });
  }

  return (
    <FormPrompt
      label={
        <>
          <Hand /> Call a tutor
        </>
      }
      button={{ size: 'small', disabled: !standing }}
      title="Call a tutor"
      action={call ? 'Change the call' : 'Join the queue'}
      onSubmit={callTutor}
    >
      {standing && <CallFields standing={standing} call={call} />}
    </FormPrompt>
  );
}
