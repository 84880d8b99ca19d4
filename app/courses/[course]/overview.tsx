'use client';

import { ArrowRight, Grid3x3 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { send } from '@/app/classroom/api/request';
import { useQuery } from '@/app/classroom/api/use-query';
import { FormPrompt } from '@/app/classroom/controls/actions';
import type { Entered } from '@/app/classroom/controls/form';
import { Bar, Remark, Section } from '@/app/classroom/controls/section';
import { Elapsed } from '@/app/classroom/controls/time';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { JoinCode } from '@/app/classroom/course/join-code';
import { chosenLabs, LabChoices, labSize } from '@/app/classroom/course/lab-choices';
import { LabFacts, LabSettingsPrompt } from '@/app/classroom/course/lab-settings';
import { count, exerciseTitle } from '@/app/classroom/wording';
import { Badge } from '@/app/ui/badge';
import { ButtonLink } from '@/app/ui/button';
import { Link } from '@/app/ui/link';
import { Empty, Page, PageHeader } from '@/app/ui/page';
import type { CourseLab, LabOutline } from '@/server/courses/model';
import styles from './pages.module.css';

function ChooseLabs({ allLabs }: { allLabs: LabOutline[] }): ReactNode {
  const { courseId, labs } = useCourse();
  const router = useRouter();
  const offered = [...allLabs, ...labs.filter(({ missing }) => missing)];

  async function save(entered: Entered): Promise<void> {
    const chosen = chosenLabs(offered, entered);
    for (const { id: labId } of offered) {
      const [has, wants] = [labs.some(({ id }) => id === labId), chosen.includes(labId)];
      if (wants && !has) await send('PUT /courses/:courseId/labs/:labId', { courseId, labId }, {});
      if (has && !wants) await send('DELETE /courses/:courseId/labs/:labId', { courseId, labId });
    }
    router.refresh();
  }

  return (
    <FormPrompt label="Choose labs" title="Choose labs" action="Save" onSubmit={save}>
      <LabChoices labs={offered} ticked={labs} />
      <Remark>
        A lab that you take out leaves the grades and takes no new work. What students did in it is kept, and comes back
        with it.
      </Remark>
    </FormPrompt>
  );
}

function ClassProgress({ lab }: { lab: CourseLab }): ReactNode {
  const { courseId } = useCourse();
  const { data: insights } = useQuery(
    query('GET /courses/:courseId/labs/:labId/insights', { courseId, labId: lab.id }),
  );
  const most = Math.max(0, ...(insights?.exercises.map(({ tried }) => tried) ?? []));
  if (!insights || most === 0) return null;
  const stuck = new Set(insights.stuck.map(({ studentId }) => studentId)).size;
  return (
    <>
      <ul className={styles.exercises}>
        {insights.exercises.map(({ exerciseId, tried, passed }) => (
          <li key={exerciseId}>
            <span>{exerciseTitle(lab, exerciseId)}</span>
            <Bar value={passed} of={most} />
            <Remark>{tried === 0 ? 'Not tried' : `${passed} of ${tried} passed`}</Remark>
          </li>
        ))}
      </ul>
      {stuck > 0 && (
        <div>
          <Badge tone="warning">{count(stuck, 'student')} stuck</Badge>
        </div>
      )}
    </>
  );
}

function QueueSummary(): ReactNode {
  const { courseId } = useCourse();
  const { data: calls } = useQuery(query('GET /courses/:courseId/queue', { courseId }), 5_000);
  const waiting = calls?.filter(({ state }) => state.kind === 'waiting');
  const first = waiting?.[0];
  const summary = first ? (
    <>
      {waiting.length} waiting, the first for <Elapsed since={first.calledAt} />.
    </>
  ) : (
    waiting && 'No one is waiting.'
  );
  const open = (
    <ButtonLink href={coursePath(courseId, 'queue')} size="small" aria-label="Open the queue">
      Open <ArrowRight />
    </ButtonLink>
  );
  return <Section boxed title="Queue" summary={summary ?? '…'} actions={open} />;
}

function ClassSummary(): ReactNode {
  const { courseId, isInstructor } = useCourse();
  const { data } = useQuery(query('GET /courses/:courseId/students', { courseId }));
  const students = data?.filter(({ dropped }) => !dropped);
  const withStatus = (wanted: string): number => students?.filter(({ status }) => status === wanted).length ?? 0;
  const summary =
    students && `${count(students.length, 'student')}, of whom ${students.length - withStatus('invited')} signed up.`;
  return (
    <Section boxed title="Class" summary={students?.length === 0 ? 'No students yet.' : (summary ?? '…')}>
      {isInstructor && (
        <ul className={styles.steps}>
          {withStatus('unconfirmed') > 0 && (
            <li>
              <Link href={coursePath(courseId, 'students')}>
                Confirm {count(withStatus('unconfirmed'), 'student')} who joined by code
              </Link>
            </li>
          )}
          <li>
            <Link href={coursePath(courseId, 'students', 'import')}>Import a roster</Link>
          </li>
          <li>
            <Link href={coursePath(courseId, 'settings')}>Invite tutors</Link>
          </li>
        </ul>
      )}
    </Section>
  );
}

export function Overview({ allLabs }: { allLabs: LabOutline[] }): ReactNode {
  const { courseId, labs, isInstructor } = useCourse();
  return (
    <Page>
      <PageHeader compact title="Labs" actions={isInstructor && <ChooseLabs allLabs={allLabs} />} />
      <div className={styles.withSide}>
        <div>
          {labs.length === 0 && (
            <Empty title="No labs yet">
              Students can submit work and call a tutor only in the labs that the course has chosen.
            </Empty>
          )}
          {labs.map((lab) => (
            <Section
              key={lab.id}
              boxed
              title={lab.title}
              summary={
                <>
                  {labSize(lab)}
                  <br />
                  <LabFacts lab={lab} />
                </>
              }
              actions={
                <>
                  {isInstructor && <LabSettingsPrompt lab={lab} size="small" />}
                  <ButtonLink
                    href={coursePath(courseId, 'labs', lab.id)}
                    variant="primary"
                    size="small"
                    aria-label={`Live grid of ${lab.title}`}
                  >
                    <Grid3x3 /> Live grid
                  </ButtonLink>
                </>
              }
            >
              <ClassProgress lab={lab} />
            </Section>
          ))}
        </div>
        <div>
          <QueueSummary />
          <ClassSummary />
          <JoinCode />
        </div>
      </div>
    </Page>
  );
}
