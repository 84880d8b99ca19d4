import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { load } from '@/app/classroom/api/load';
import { enterCourse, STAFF, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { StudentRecord } from './student-record';

export const generateMetadata = titled('Student');

export default async function StudentPage(props: CourseProps<'student'>): Promise<ReactNode> {
  const { courseId } = await enterCourse(props, STAFF);
  const studentId = (await props.params).student;
  return (
    <StudentRecord loaded={await load(query('GET /courses/:courseId/students/:studentId', { courseId, studentId }))} />
  );
}
