import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load } from '@/app/classroom/api/load';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Call } from './call';

export const generateMetadata = titled('Call');

export default async function CallPage(props: CourseProps<'call'>): Promise<ReactNode> {
  const { courseId } = await enterCourse(props, STAFF);
  const callId = (await props.params).call;
  return <Call loaded={await load(query('GET /courses/:courseId/calls/:callId', { courseId, callId }))} />;
}
