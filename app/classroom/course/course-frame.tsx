'use client';

import { usePathname } from 'next/navigation';
import { createContext, useContext, type ReactNode } from 'react';
import { Badge } from '@/app/ui/badge';
import { Link } from '@/app/ui/link';
import type { Assets } from '@/app/workbench/program';
import type { Course, Role } from '@/server/courses/model';
import type { Loaded } from '../api/endpoint';
import { useLive } from '../api/use-query';
import { coursePath } from '../course-paths';
import { ROLE_NAMES } from '../wording';
import styles from './course.module.css';

export interface InCourse extends Course {
  courseId: string;
  isInstructor: boolean;
  /** Of the person who is looking. */
  accountId: string;
  assets: Assets;
}

const CourseContext = createContext<InCourse | null>(null);

export function useCourse(): InCourse {
  const course = useContext(CourseContext);
  if (!course) throw new Error('useCourse is for the pages under /courses/<course>.');
  return course;
}

const STAFF_TABS = [
  { title: 'Labs', path: [], under: ['', 'labs'] },
  { title: 'Queue', path: ['queue'], under: ['queue'] },
  { title: 'Students', path: ['students'], under: ['students', 'submissions'] },
];
const INSTRUCTOR_TABS = [
  { title: 'Grades', path: ['grades'], under: ['grades'] },
  { title: 'History', path: ['history'], under: ['history'] },
  { title: 'Settings', path: ['settings'], under: ['settings'] },
];
const TABS: Record<Role, typeof STAFF_TABS> = {
  student: [],
  tutor: STAFF_TABS,
  instructor: [...STAFF_TABS, ...INSTRUCTOR_TABS],
};

interface FrameProps extends Pick<InCourse, 'accountId' | 'assets'> {
  loaded: Loaded<Course>;
  children: ReactNode;
}

/** The course's name and tabs, above each of its pages. */
export function CourseFrame({ loaded, accountId, assets, children }: FrameProps): ReactNode {
  const { data: course } = useLive(loaded);
  const part = usePathname().split('/')[3] ?? '';
  const tabs = TABS[course.role];
  return (
    <CourseContext
      value={{ ...course, courseId: course.id, isInstructor: course.role === 'instructor', accountId, assets }}
    >
      {tabs.length > 0 && (
        <div className={styles.bar}>
          <p>
            <strong>{course.title}</strong> <Badge>{ROLE_NAMES[course.role]}</Badge>
          </p>
          <nav aria-label="Course">
            {tabs.map(({ title, path, under }) => (
              <Link key={title} href={coursePath(course.id, ...path)} aria-current={under.includes(part) || undefined}>
                {title}
              </Link>
            ))}
          </nav>
        </div>
      )}
      <div className={styles.pages}>{children}</div>
    </CourseContext>
  );
}
