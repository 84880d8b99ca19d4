import type { ReactNode } from 'react';
import { PleaseSignIn } from '@/app/classroom/account/please-sign-in';
import { loadViewer } from '@/app/classroom/api/load';

export default async function CoursesLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (await loadViewer()).account ? children : <PleaseSignIn />;
}
