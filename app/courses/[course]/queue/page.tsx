import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load } from '@/app/classroom/api/load';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Queue } from './queue';

export const generateMetadata = titled('Queue');

export default async function QueuePage(props: CourseProps): Promise<ReactNode> {
  const { courseId } = await enterCourse(props, STAFF);
  return <Queue loaded={await load(query('GET /courses/:courseId/queue', { courseId }))} />;
}
