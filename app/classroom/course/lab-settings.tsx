import { RefreshCw, Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Select } from '@/app/ui/field';
import type { CourseLab, LabSettings } from '@/server/courses/model';
import { send } from '../api/request';
import { FormPrompt } from '../controls/actions';
import { Choice, Field, FieldPair, type Entered } from '../controls/form';
import { Due, TimeField } from '../controls/time';
import { showToast } from '../controls/toast';
import { fromLocalField } from '../times';
import { count } from '../wording';
import { useCourse } from './course-frame';

const SCORING: Record<LabSettings['scoring'], string> = {
  both: 'Exercises and checkpoints',
  exercises: 'Exercises only',
  checkpoints: 'Checkpoints only',
};

/** The settings that are not the usual ones, in a line. */
export function LabFacts({ lab: { settings, missing } }: { lab: CourseLab }): ReactNode {
  const facts = [
    settings.dueAt !== null && settings.latePenalty > 0 && `Late work loses ${settings.latePenalty}%`,
    settings.autoSignOff && 'Signs off automatically',
    settings.solutionsReleased && 'Solutions released',
    missing && 'No longer in the site’s content: its grades stay, and it takes no new work',
  ];
  return (
    <>
      <Due at={settings.dueAt} />
      {facts.map((fact) => fact && ` · ${fact}`)}
    </>
  );
}

export function LabSettingsPrompt({ lab, size }: { lab: CourseLab; size?: 'small' }): ReactNode {
  const { courseId } = useCourse();
  const { settings } = lab;

  async function save(entered: Entered): Promise<void> {
    await send(
      'PUT /courses/:courseId/labs/:labId',
      { courseId, labId: lab.id },
      {
        dueAt: fromLocalField(entered('dueAt'), settings.dueAt),
        latePenalty: Number(entered('latePenalty')),
        scoring: entered('scoring') as LabSettings['scoring'],
        checkpointPoints: Number(entered('checkpointPoints')),
        autoSignOff: entered('autoSignOff') !== '',
        solutionsReleased: entered('solutionsReleased') !== '',
      },
    );
    showToast({ text: `The settings of ${lab.title} are saved.` });
  }

  return (
    <FormPrompt
      label={
        <>
          <Settings2 /> Settings
        </>
      }
      button={{ size, 'aria-label': `Settings of ${lab.title}` }}
      title={lab.title}
      action="Save"
      onSubmit={save}
    >
      <TimeField name="dueAt" label="Due date" at={settings.dueAt} hint="Leave it empty for none." />
      <Select name="scoring" label="Points come from" defaultValue={settings.scoring}>
        {Object.entries(SCORING).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </Select>
      <FieldPair>
        <Field
          name="checkpointPoints"
          label="Points for a checkpoint"
          type="number"
          min={0}
          step="any"
          defaultValue={settings.checkpointPoints}
          required
        />
        <Field
          name="latePenalty"
          label="Late penalty (%)"
          type="number"
          min={0}
          max={100}
          step="any"
          defaultValue={settings.latePenalty}
          required
        />
      </FieldPair>
      <Choice
        type="checkbox"
        name="autoSignOff"
        defaultChecked={settings.autoSignOff}
        label="Sign off automatically"
        hint="As soon as a checkpoint’s exercises have passed, with no tutor."
      />
      <Choice
        type="checkbox"
        name="solutionsReleased"
        defaultChecked={settings.solutionsReleased}
        label="Release the solutions"
        hint="To everyone. Otherwise each opens for a student who has passed it."
      />
    </FormPrompt>
  );
}

export function RegradePrompt({ lab, studentId }: { lab: CourseLab; studentId?: string }): ReactNode {
  const { courseId } = useCourse();
  async function regrade(entered: Entered): Promise<void> {
    const request = { labId: lab.id, exerciseId: entered('exerciseId') || undefined, studentId };
    const { queued } = await send('POST /courses/:courseId/regrade', { courseId }, request);
    showToast({ text: queued === 0 ? 'There is nothing to regrade.' : `Regrading ${count(queued, 'submission')}.` });
  }
  return (
    <FormPrompt
      label={
        <>
          <RefreshCw /> Regrade
        </>
      }
      button={studentId ? { size: 'small', variant: 'ghost' } : {}}
      title={`Regrade ${lab.title}`}
      action="Regrade"
      onSubmit={regrade}
    >
      <p>
        Every attempt {studentId ? 'of this student' : 'of every student'} is graded again by the checks as they are
        now. Scores can go down as well as up. Tutors’ marks and overrides stay.
      </p>
      <Select name="exerciseId" label="Exercise">
        <option value="">All exercises</option>
        {lab.exercises.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </Select>
    </FormPrompt>
  );
}
