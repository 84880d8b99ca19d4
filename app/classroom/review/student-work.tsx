'use client';

import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Empty, Stack } from '@/app/ui/page';
import { Tabs } from '@/app/workbench/layout/tabs';
import { sameSource } from '@/app/workbench/source';
import type { ExerciseWork } from '@/server/checkpoints/model';
import type { CourseLab } from '@/server/courses/model';
import { query } from '../api/endpoint';
import { useQuery } from '../api/use-query';
import { ReadFailure } from '../controls/connection';
import { Choice } from '../controls/form';
import { Remark } from '../controls/section';
import { Time } from '../controls/time';
import { useCourse } from '../course/course-frame';
import { STATUSES } from '../scores/status';
import { VERDICTS } from '../scores/submission';
import { exerciseTitle } from '../wording';
import { ProgramReview } from './program-review';
import styles from './review.module.css';
import { SubmissionChecks } from './submission-checks';

type Version = 'submission' | 'draft';

function ExerciseReview({
  work: { exerciseId, latest, draft },
  labId,
  prefer,
}: {
  work: ExerciseWork;
  labId: string;
  prefer: Version;
}): ReactNode {
  const [version, setVersion] = useState(prefer);
  const name = useId();
  const changed = draft && !(latest && sameSource(draft.source, latest.source)) ? draft : null;
  const shown =
    changed && (version === 'draft' || !latest) ? { id: `draft-${changed.revision}`, source: changed.source } : latest;
  if (!shown) return <Empty title="Not started">The student has written nothing for this exercise.</Empty>;

  return (
    <Stack>
      {latest ? (
        <SubmissionChecks key={latest.id} known={latest} />
      ) : (
        <Remark>Not submitted yet. This is the code in the student’s editor.</Remark>
      )}
      {latest && changed && (
        <div className={styles.versions} role="radiogroup" aria-label="Which code to show">
          <Choice
            name={name}
            checked={version === 'submission'}
            onChange={() => setVersion('submission')}
            label={`Attempt ${latest.attempt}`}
            hint={<Time at={latest.submittedAt} />}
          />
          <Choice
            name={name}
            checked={version === 'draft'}
            onChange={() => setVersion('draft')}
            label="In their editor"
            hint={<Time at={changed.savedAt} />}
          />
        </div>
      )}
      <ProgramReview key={shown.id} labId={labId} exerciseId={exerciseId} source={shown.source} />
    </Stack>
  );
}

function VerdictIcon({ work: { latest } }: { work: ExerciseWork }): ReactNode {
  if (!latest || latest.verdict === 'error') return null;
  const { name, tone } = VERDICTS[latest.verdict];
  return (
    <span className={styles.verdict} style={{ color: `var(--color-${tone})` }} role="img" aria-label={name}>
      {STATUSES[latest.verdict].icon}
    </span>
  );
}

interface WorkProps {
  studentId: string;
  lab: CourseLab;
  /** The exercises to show. Without any, all of the lab's. */
  only?: string[];
  /** The one to start with. Without it, the first that needs attention. */
  first: string | null;
  prefer: Version;
}

/** A student's latest code for each exercise, to read, run and replay. */
export function StudentWork({ studentId, lab, only, first, prefer }: WorkProps): ReactNode {
  const { courseId } = useCourse();
  const { data, error } = useQuery(
    query('GET /courses/:courseId/students/:studentId/labs/:labId/work', { courseId, studentId, labId: lab.id }),
  );
  const [chosen, setChosen] = useState(first);
  const panelId = useId();
  const works = data?.filter(({ exerciseId }) => !only?.length || only.includes(exerciseId)) ?? [];
  const unfinished = works.find(({ latest, draft }) => (latest ? latest.verdict !== 'passed' : draft));
  const work = works.find(({ exerciseId }) => exerciseId === chosen) ?? unfinished ?? works[0];
  const root = useRef<HTMLDivElement>(null);
  // On a phone the tab may be off to the side.
  useEffect(
    () =>
      void root.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest', inline: 'center' }),
    [work?.exerciseId],
  );
  if (!work)
    return error ? (
      <ReadFailure error={error} />
    ) : (
      <Remark>{data ? 'This lab has no exercises.' : 'Fetching the student’s work…'}</Remark>
    );

  const tabs = works.map((each) => ({
    id: each.exerciseId,
    label: (
      <>
        <span>{exerciseTitle(lab, each.exerciseId)}</span> <VerdictIcon work={each} />
      </>
    ),
  }));
  return (
    <div ref={root} className={styles.work}>
      <Tabs label="Exercises" tabs={tabs} selected={work.exerciseId} onSelect={setChosen} panelId={panelId} />
      <div id={panelId} role="tabpanel" aria-label={exerciseTitle(lab, work.exerciseId)} className={styles.panel}>
        <ExerciseReview key={work.exerciseId} work={work} labId={lab.id} prefer={prefer} />
      </div>
    </div>
  );
}
