'use client';

import type { ReactNode } from 'react';
import { query, type Loaded } from '@/app/classroom/api/endpoint';
import { useQuery } from '@/app/classroom/api/use-query';
import { Time } from '@/app/classroom/controls/time';
import { useCourse } from '@/app/classroom/course/course-frame';
import { ProgramReview } from '@/app/classroom/review/program-review';
import { SubmissionChecks } from '@/app/classroom/review/submission-checks';
import { studentCrumbs } from '@/app/classroom/course-paths';
import { exerciseTitle } from '@/app/classroom/wording';
import { Page, PageHeader } from '@/app/ui/page';
import type { Submission } from '@/server/submissions/model';

export function Attempt({ loaded: { data: submission } }: { loaded: Loaded<Submission> }): ReactNode {
  const { courseId, labs } = useCourse();
  const { id, studentId, labId, exerciseId, attempt, submittedAt, source } = submission;
  const { data: record } = useQuery(query('GET /courses/:courseId/students/:studentId', { courseId, studentId }));
  const lab = labs.find((each) => each.id === labId);
  return (
    <Page>
      <PageHeader
        compact
        crumbs={studentCrumbs(courseId, { id: studentId, name: record?.student.name ?? 'Student' })}
        title={`${exerciseTitle(lab, exerciseId)}, attempt ${attempt}`}
        summary={
          <>
            Submitted <Time at={submittedAt} zone />
          </>
        }
      />
      <SubmissionChecks key={`checks of ${id}`} known={submission} />
      <ProgramReview key={id} labId={labId} exerciseId={exerciseId} source={source} />
    </Page>
  );
}
