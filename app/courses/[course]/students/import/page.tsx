import type { ReactNode } from 'react';
import { enterCourse, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { RosterImport } from './roster-import';

export const generateMetadata = titled('Import a roster');

export default async function ImportPage(props: CourseProps): Promise<ReactNode> {
  await enterCourse(props, ['instructor']);
  return <RosterImport />;
}
