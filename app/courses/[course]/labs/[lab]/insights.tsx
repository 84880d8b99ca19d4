import type { ReactNode } from 'react';
import { Bar, Columns, Remark, Section } from '@/app/classroom/controls/section';
import { ShortList } from '@/app/classroom/controls/short-list';
import { Elapsed } from '@/app/classroom/controls/time';
import { workPath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { count, exerciseTitle } from '@/app/classroom/wording';
import { Link } from '@/app/ui/link';
import { Notice } from '@/app/ui/notice';
import type { CourseLab } from '@/server/courses/model';
import type { LabInsights } from '@/server/gradebook/model';
import styles from './lab.module.css';

export function GradingNews({ grading: { waiting, errors } }: Pick<LabInsights, 'grading'>): ReactNode {
  // A few are always on their way during a lab.
  const backlog = waiting > 5;
  if (!backlog && errors === 0) return null;
  return (
    <Notice tone={errors > 0 ? 'warning' : 'info'}>
      {backlog && `${count(waiting, 'submission')} are waiting to be graded. `}
      {errors > 0 &&
        `The server could not grade ${count(errors, 'submission')}. Its log says why; an instructor can then regrade.`}
    </Notice>
  );
}

export function Insights({
  lab,
  insights: { exercises, stuck },
}: {
  lab: CourseLab;
  insights: LabInsights;
}): ReactNode {
  const { courseId } = useCourse();
  const failures = exercises
    .flatMap(({ exerciseId, tried, failures }) => failures.map((failure) => ({ ...failure, exerciseId, tried })))
    .sort((a, b) => b.students - a.students || b.stillFailing - a.stillFailing);

  return (
    <Columns>
      <Section
        boxed
        title="Checks that fail most"
        summary={
          failures.length > 0 ? 'The first is worth a word to the whole class.' : 'No submission has failed a check.'
        }
      >
        <ShortList items={failures}>
          {({ exerciseId, check, students, stillFailing, tried }) => (
            <li key={`${exerciseId} ${check}`}>
              <div>
                {check}
                <Remark>{exerciseTitle(lab, exerciseId)}</Remark>
              </div>
              <div className={styles.share}>
                {students} of {tried} failed it
                <Bar value={students} of={tried} tone="danger" />
                <Remark>{stillFailing} still failing</Remark>
              </div>
            </li>
          )}
        </ShortList>
      </Section>
      <Section
        boxed
        title="Who is stuck"
        summary={
          stuck.length > 0 ? 'Three failed attempts, or a quarter of an hour, without a pass.' : 'No one seems to be.'
        }
      >
        <ShortList items={stuck}>
          {({ studentId, name, exerciseId, attempts, firstAttemptAt, check }) => (
            <li key={`${studentId} ${exerciseId}`}>
              <div>
                <Link href={workPath({ courseId, studentId, labId: lab.id }, exerciseId)}>{name}</Link>
                <Remark>
                  {exerciseTitle(lab, exerciseId)}
                  {check && `: ${check}`}
                </Remark>
              </div>
              <div className={styles.share}>
                {count(attempts, 'attempt')}
                <Remark>
                  for <Elapsed since={firstAttemptAt} />
                </Remark>
              </div>
            </li>
          )}
        </ShortList>
      </Section>
    </Columns>
  );
}
