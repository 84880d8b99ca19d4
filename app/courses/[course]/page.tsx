import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load } from '@/app/classroom/api/load';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Overview } from './overview';
import { StudentProgress } from './progress';

export const generateMetadata = titled();

export default async function CoursePage(props: CourseProps): Promise<ReactNode> {
  const { courseId, role } = await enterCourse(props, ['student', ...STAFF]);
  if (role === 'student')
    return <StudentProgress loaded={await load(query('GET /courses/:courseId/progress', { courseId }))} />;
  return <Overview allLabs={(await load(query('GET /labs', {}))).data} />;
}
