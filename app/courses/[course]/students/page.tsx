import type { ReactNode } from 'react';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Students } from './students';

export const generateMetadata = titled('Students');

export default async function StudentsPage(props: CourseProps): Promise<ReactNode> {
  await enterCourse(props, STAFF);
  return <Students />;
}
