import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { LiveLab } from './live-lab';

export const generateMetadata = titled('Live grid');

export default async function LabPage(props: CourseProps<'lab'>): Promise<ReactNode> {
  const { labIds } = await enterCourse(props, STAFF);
  const labId = decodeURIComponent((await props.params).lab);
  return labIds.includes(labId) ? <LiveLab labId={labId} /> : notFound();
}
