import type { ReactNode } from 'react';
import { enterCourse, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { History } from './history';

export const generateMetadata = titled('History');

export default async function HistoryPage(props: CourseProps): Promise<ReactNode> {
  await enterCourse(props, ['instructor']);
  return <History />;
}
