import type { ReactNode } from 'react';
import { enterCourse, titled, type CourseProps } from '@/app/classroom/course/load-course';
import { Settings } from './settings';

export const generateMetadata = titled('Settings');

export default async function SettingsPage(props: CourseProps): Promise<ReactNode> {
  await enterCourse(props, ['instructor']);
  return <Settings />;
}
