import type { ReactNode } from 'react';
import { enterCourse, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Grades } from './grades';

export const generateMetadata = titled('Grades');

export default async function GradesPage(props: CourseProps): Promise<ReactNode> {
  await enterCourse(props, ['instructor']);
  return <Grades />;
}
