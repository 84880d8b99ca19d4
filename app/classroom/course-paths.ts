import type { Crumb } from '@/app/ui/page';
import type { Viewer } from '@/server/accounts/model';
import type { Role } from '@/server/courses/model';

export const coursePath = (courseId: string, ...below: string[]): string =>
  `/courses/${[courseId, ...below].map(encodeURIComponent).join('/')}`;

/** A tutor's work is the queue. */
export const courseHome = ({ courseId, role }: { courseId: string; role: Role }): string =>
  role === 'tutor' ? coursePath(courseId, 'queue') : coursePath(courseId);

/** Where signing in leads. */
export const homeOf = ({ courses: [only, ...others] }: Viewer): string =>
  only && others.length === 0 ? courseHome(only) : '/courses';

/** The way up from a page under the list of students or, with `student`, under one student's record. */
export const studentCrumbs = (courseId: string, student?: { id: string; name: string }): Crumb[] => [
  { title: 'Students', href: coursePath(courseId, 'students') },
  ...(student ? [{ title: student.name, href: coursePath(courseId, 'students', student.id) }] : []),
];

/** The page on which staff read and run a student's code. */
export const workPath = (
  { courseId, studentId, labId }: Record<'courseId' | 'studentId' | 'labId', string>,
  exerciseId?: string,
): string =>
  coursePath(courseId, 'students', studentId, labId) +
  (exerciseId ? `?exercise=${encodeURIComponent(exerciseId)}` : '');
