import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load, loadViewer } from '@/app/classroom/api/load';
import { CourseFrame } from '@/app/classroom/course/course-frame';
import type { CourseProps } from '@/app/classroom/course/load-course';
import { services } from '@/app/services';

export default async function CourseLayout({
  params,
  children,
}: CourseProps & { children: ReactNode }): Promise<ReactNode> {
  const { account } = await loadViewer();
  if (!account) return null;
  const loaded = await load(query('GET /courses/:courseId', { courseId: (await params).course }));
  return (
    <CourseFrame key={loaded.url} loaded={loaded} accountId={account.id} assets={services().assets}>
      {children}
    </CourseFrame>
  );
}
