import { CalendarPlus, SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { send } from '@/app/classroom/api/request';
import { FormPrompt } from '@/app/classroom/controls/actions';
import { Choice, Choices, Field, LongField, type Entered } from '@/app/classroom/controls/form';
import { Time, TimeField } from '@/app/classroom/controls/time';
import { showToast } from '@/app/classroom/controls/toast';
import { fromLocalField } from '@/app/classroom/times';
import type { MarkOutcome } from '@/server/checkpoints/model';
import type { CourseLab } from '@/server/courses/model';
import type { CheckpointScore, LabScore, Override, OverrideRequest, Points, ScoreItem } from '@/server/gradebook/model';

type Target = Record<'courseId' | 'studentId' | 'labId', string>;

const QUIET = { size: 'small', variant: 'ghost' } as const;

export function MarkPrompt({
  target,
  checkpoint: { number, mark },
}: {
  target: Target;
  checkpoint: CheckpointScore;
}): ReactNode {
  async function save(entered: Entered): Promise<void> {
    const id = { ...target, checkpoint: String(number) };
    const outcome = entered('outcome') as MarkOutcome | 'undo';
    if (outcome === 'undo')
      await send('DELETE /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint', id);
    else
      await send('PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint', id, {
        outcome,
        comment: entered('comment'),
      });
    showToast({ text: `The mark of checkpoint ${number} is ${outcome === 'undo' ? 'undone' : 'saved'}.` });
  }
  return (
    <FormPrompt
      label="Mark"
      button={{ ...QUIET, 'aria-label': `Mark checkpoint ${number}` }}
      title={`Mark checkpoint ${number}`}
      action="Save"
      onSubmit={save}
    >
      <Choices legend="Mark">
        <Choice name="outcome" value="signed-off" defaultChecked label="Sign off" />
        <Choice name="outcome" value="sent-back" label="Send back" hint="Say what to change." />
        {mark && (
          <Choice name="outcome" value="undo" label="Undo the mark" hint="The history still shows that it was made." />
        )}
      </Choices>
      <LongField name="comment" label="Comment for the student" />
    </FormPrompt>
  );
}

type Adjustable = Points & { override: Override | null };

function OverrideFields({ score: { earned, override } }: { score: Adjustable }): ReactNode {
  const [kind, setKind] = useState(override?.points === 'excused' ? 'excused' : 'points');
  const option = (value: string): object => ({
    name: 'kind',
    value,
    checked: kind === value,
    onChange: () => setKind(value),
  });
  return (
    <>
      <Choices legend="Change">
        <Choice
          {...option('points')}
          label="Set the score"
          hint="It stands whatever is submitted later, and no late penalty applies."
        />
        <Choice {...option('excused')} label="Excuse" hint="It counts neither for nor against the student." />
        {override && <Choice {...option('undo')} label="Undo the override" hint="Back to what the work earns." />}
      </Choices>
      {kind === 'points' && (
        <Field name="points" label="Points" type="number" min={0} step="any" defaultValue={earned} required />
      )}
      <LongField name="reason" label="Reason" rows={2} hint="The student sees it." defaultValue={override?.reason} />
    </>
  );
}

export function OverridePrompt({
  target,
  item,
  name,
  score,
}: {
  target: Target;
  item: ScoreItem;
  name: string;
  score: Adjustable;
}): ReactNode {
  const override = (request: Omit<OverrideRequest, 'item'>): Promise<null> =>
    send('PUT /courses/:courseId/students/:studentId/labs/:labId/override', target, { item, ...request });

  async function save(entered: Entered): Promise<void> {
    const kind = entered('kind');
    const before = score.override;
    const points = kind === 'points' ? Number(entered('points')) : kind === 'excused' ? 'excused' : null;
    await override({ points, reason: entered('reason') });
    showToast({
      text: `The score of ${name} is changed.`,
      undo: () => override({ points: before?.points ?? null, reason: before?.reason }),
    });
  }

  const whole = item === 'lab';
  const button = whole ? QUIET : { ...QUIET, 'aria-label': `Override or excuse ${name}`, title: 'Override or excuse' };
  return (
    <FormPrompt
      label={
        <>
          <SlidersHorizontal /> {whole && 'Override or excuse the lab'}
        </>
      }
      button={button}
      title={name}
      action="Save"
      onSubmit={save}
    >
      <OverrideFields score={score} />
    </FormPrompt>
  );
}

export function ExtensionPrompt({
  target,
  lab,
  score,
}: {
  target: Target;
  lab: CourseLab;
  score: LabScore;
}): ReactNode {
  const { dueAt } = lab.settings;
  if (dueAt === null) return null;
  const own = score.extended ? score.dueAt : null;

  async function save(entered: Entered): Promise<void> {
    const extended = fromLocalField(entered('dueAt'), own);
    await send('PUT /courses/:courseId/students/:studentId/labs/:labId/extension', target, { dueAt: extended });
    showToast({ text: extended === null ? 'There is no extension.' : 'The extension is saved.' });
  }
  return (
    <FormPrompt
      label={
        <>
          <CalendarPlus /> Extension
        </>
      }
      button={QUIET}
      title={`Extension for ${lab.title}`}
      action="Save"
      onSubmit={save}
    >
      <p>
        For everyone else it is due <Time at={dueAt} zone />.
      </p>
      <TimeField name="dueAt" label="Due for this student" at={own} hint="Leave it empty for no extension." />
    </FormPrompt>
  );
}
