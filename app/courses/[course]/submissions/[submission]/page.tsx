import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load } from '@/app/classroom/api/load';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Attempt } from './attempt';

export const generateMetadata = titled('Attempt');

export default async function SubmissionPage(props: CourseProps<'submission'>): Promise<ReactNode> {
  const { courseId } = await enterCourse(props, STAFF);
  const submissionId = (await props.params).submission;
  return (
    <Attempt
      loaded={await load(query('GET /courses/:courseId/submissions/:submissionId', { courseId, submissionId }))}
    />
  );
}
