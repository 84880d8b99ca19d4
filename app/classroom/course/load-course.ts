import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { Membership } from '@/server/accounts/model';
import type { Role } from '@/server/courses/model';
import { loadViewer } from '../api/load';

export interface CourseProps<Param extends string = never> {
  params: Promise<Record<'course' | Param, string>>;
}

export const STAFF: Role[] = ['tutor', 'instructor'];

async function findMembership({ params }: CourseProps): Promise<Membership | undefined> {
  const { course } = await params;
  return (await loadViewer()).courses.find(({ courseId }) => courseId === course);
}

/** To anyone without one of `roles`, the page does not exist. The API checks again for all that it gives out. */
export async function enterCourse(props: CourseProps, roles: Role[]): Promise<Membership> {
  const membership = await findMembership(props);
  return membership && roles.includes(membership.role) ? membership : notFound();
}

export const titled =
  (page?: string) =>
  async (props: CourseProps): Promise<Metadata> => ({
    title: [page, (await findMembership(props))?.title].filter(Boolean).join(' · ') || 'Course',
  });
