import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load, loadViewer } from '@/app/classroom/api/load';
import { Remark } from '@/app/classroom/controls/section';
import { courseHome } from '@/app/classroom/course-paths';
import { count, ROLE_NAMES } from '@/app/classroom/wording';
import { ButtonLink } from '@/app/ui/button';
import { Card, CardGrid, CardLink } from '@/app/ui/card';
import { Empty, Page, PageHeader } from '@/app/ui/page';
import { NewCourse } from './new-course';

export const metadata: Metadata = { title: 'Your courses' };

export default async function Courses(): Promise<ReactNode> {
  const { account, courses } = await loadViewer();
  const { data: labs } = await load(query('GET /labs', {}));
  const actions = (
    <>
      <ButtonLink href="/join">Join a course</ButtonLink>
      {account?.canCreateCourses && <NewCourse labs={labs} />}
    </>
  );
  return (
    <Page>
      <PageHeader title="Your courses" actions={actions} />
      {courses.length === 0 && (
        <Empty title="No courses yet">
          {account?.canCreateCourses
            ? 'Create one, choose its labs, and give your students its code.'
            : 'Join one with the code that your instructor gave you.'}
        </Empty>
      )}
      <CardGrid>
        {courses.map((course) => (
          <Card key={course.courseId}>
            <h2>
              <CardLink href={courseHome(course)}>{course.title}</CardLink>
            </h2>
            <Remark>
              {ROLE_NAMES[course.role]} · {count(course.labIds.length, 'lab')}
            </Remark>
          </Card>
        ))}
      </CardGrid>
    </Page>
  );
}
