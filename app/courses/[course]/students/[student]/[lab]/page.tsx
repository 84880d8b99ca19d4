import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { SearchProps } from '@/app/classroom/account/code-props';
import { query } from '@/app/classroom/api/endpoint';
import { load } from '@/app/classroom/api/load';
import { studentCrumbs } from '@/app/classroom/course-paths';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { StudentWork } from '@/app/classroom/review/student-work';
import { Page, PageHeader } from '@/app/ui/page';

export const generateMetadata = titled('A student’s code');

export default async function WorkPage(props: CourseProps<'student' | 'lab'> & SearchProps): Promise<ReactNode> {
  const { courseId } = await enterCourse(props, STAFF);
  const { student: studentId, lab: labId } = await props.params;
  const { exercise } = await props.searchParams;
  const { student, labs } = (await load(query('GET /courses/:courseId/students/:studentId', { courseId, studentId })))
    .data;
  const lab = labs.find(({ id }) => id === decodeURIComponent(labId)) ?? notFound();
  return (
    <Page>
      <PageHeader compact crumbs={studentCrumbs(courseId, student)} title={lab.title} />
      <StudentWork
        studentId={studentId}
        lab={lab}
        first={typeof exercise === 'string' ? exercise : null}
        prefer="submission"
      />
    </Page>
  );
}
