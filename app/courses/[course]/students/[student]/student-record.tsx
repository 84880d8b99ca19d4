'use client';

import { Code2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Loaded } from '@/app/classroom/api/endpoint';
import { useLive } from '@/app/classroom/api/use-query';
import { ReadFailure } from '@/app/classroom/controls/connection';
import { Remark, Section } from '@/app/classroom/controls/section';
import { ShortList } from '@/app/classroom/controls/short-list';
import { Time } from '@/app/classroom/controls/time';
import { coursePath, studentCrumbs, workPath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { Events } from '@/app/classroom/course/events';
import { RegradePrompt } from '@/app/classroom/course/lab-settings';
import { detailsOf, Standing } from '@/app/classroom/roster/identity';
import { itemName } from '@/app/classroom/scores/items';
import { LabCard } from '@/app/classroom/scores/lab-card';
import { VERDICTS } from '@/app/classroom/scores/submission';
import { exerciseTitle, pointsText } from '@/app/classroom/wording';
import { Badge } from '@/app/ui/badge';
import { ButtonLink } from '@/app/ui/button';
import { Link } from '@/app/ui/link';
import { Page, PageHeader, Row } from '@/app/ui/page';
import type { CourseLab } from '@/server/courses/model';
import type { LabScore, StudentHistory } from '@/server/gradebook/model';
import styles from '../../pages.module.css';
import { ExtensionPrompt, MarkPrompt, OverridePrompt } from './adjustments';
import { Enrolment } from './enrolment';

function AdjustableLab({ studentId, lab, score }: { studentId: string; lab: CourseLab; score: LabScore }): ReactNode {
  const { courseId, isInstructor } = useCourse();
  const target = { courseId, studentId, labId: lab.id };
  return (
    <LabCard
      lab={lab}
      score={score}
      exerciseHref={(exerciseId) => workPath(target, exerciseId)}
      itemActions={(item, own) => (
        <>
          {'mark' in own && <MarkPrompt target={target} checkpoint={own} />}
          {isInstructor && <OverridePrompt target={target} item={item.key} name={itemName(item)} score={own} />}
        </>
      )}
    >
      <Row>
        <ButtonLink href={workPath(target)} size="small">
          <Code2 /> See the code
        </ButtonLink>
        {isInstructor && (
          <>
            <ExtensionPrompt target={target} lab={lab} score={score} />
            <OverridePrompt target={target} item="lab" name={lab.title} score={score} />
            <RegradePrompt lab={lab} studentId={studentId} />
          </>
        )}
      </Row>
    </LabCard>
  );
}

function AllAttempts({ submissions, labs }: StudentHistory): ReactNode {
  const { courseId } = useCourse();
  return (
    <Section boxed title="Attempts" summary={submissions.length === 0 && 'Nothing has been submitted.'}>
      <ShortList items={submissions}>
        {({ id, labId, exerciseId, attempt, submittedAt, verdict, late }) => (
          <li key={id}>
            <div>
              <Link href={coursePath(courseId, 'submissions', id)}>
                {exerciseTitle(
                  labs.find((lab) => lab.id === labId),
                  exerciseId,
                )}
                , attempt {attempt}
              </Link>
              <Remark>
                <Time at={submittedAt} /> {late && '· Late'}
              </Remark>
            </div>
            <Badge tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].name}</Badge>
          </li>
        )}
      </ShortList>
    </Section>
  );
}

export function StudentRecord({ loaded }: { loaded: Loaded<StudentHistory> }): ReactNode {
  const { courseId, isInstructor } = useCourse();
  const { data: record, error } = useLive(loaded, 10_000);
  const { student, labs, scores, total, events } = record;
  return (
    <Page>
      <PageHeader
        compact
        crumbs={studentCrumbs(courseId)}
        title={student.name}
        summary={
          <>
            {detailsOf(student)} <Standing student={student} />
          </>
        }
        actions={
          total.possible > 0 && (
            <p>
              In all: <strong>{pointsText(total)}</strong>
            </p>
          )
        }
      />
      <ReadFailure error={error} />
      <div className={styles.withSide}>
        <div>
          {labs.map(
            (lab, index) =>
              scores[index] && <AdjustableLab key={lab.id} studentId={student.id} lab={lab} score={scores[index]} />,
          )}
        </div>
        <div>
          {isInstructor && <Enrolment student={student} />}
          <AllAttempts {...record} />
          <Section boxed title="History">
            <Events events={events} />
          </Section>
        </div>
      </div>
    </Page>
  );
}
