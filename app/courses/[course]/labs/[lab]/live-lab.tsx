'use client';

import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { useQuery } from '@/app/classroom/api/use-query';
import { Liveness, ReadFailure } from '@/app/classroom/controls/connection';
import { Remark } from '@/app/classroom/controls/section';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { LabFacts, LabSettingsPrompt, RegradePrompt } from '@/app/classroom/course/lab-settings';
import { NoStudents, paceFor } from '@/app/classroom/course/student-table';
import { Page, PageHeader } from '@/app/ui/page';
import { Grid } from './grid';
import { GradingNews, Insights } from './insights';

export function LiveLab({ labId }: { labId: string }): ReactNode {
  const { courseId, labs, isInstructor } = useCourse();
  const { data: grid, error } = useQuery(
    query('GET /courses/:courseId/labs/:labId/grid', { courseId, labId }),
    paceFor,
  );
  const { data: insights } = useQuery(
    query('GET /courses/:courseId/labs/:labId/insights', { courseId, labId }),
    2 * paceFor(grid),
  );
  const lab = grid?.lab ?? labs.find(({ id }) => id === labId);
  if (!lab) return null;

  const actions = (
    <>
      <Liveness error={error} />
      {isInstructor && <RegradePrompt lab={lab} />}
      {isInstructor && <LabSettingsPrompt lab={lab} />}
    </>
  );
  return (
    <Page>
      <PageHeader
        compact
        crumbs={[{ title: 'Labs', href: coursePath(courseId) }]}
        title={lab.title}
        summary={<LabFacts lab={lab} />}
        actions={actions}
      />
      <ReadFailure error={error} />
      {insights && <GradingNews grading={insights.grading} />}
      {!grid && !error && <Remark>Fetching the class…</Remark>}
      {grid && (grid.rows.length === 0 ? <NoStudents /> : <Grid grid={grid} />)}
      {grid && insights && <Insights lab={lab} insights={insights} />}
    </Page>
  );
}
