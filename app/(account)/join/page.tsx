import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CodePage } from '@/app/classroom/account/code-page';
import { codeProps, type SearchProps } from '@/app/classroom/account/code-props';

export const metadata: Metadata = { title: 'Join a course' };

export default async function Join(props: SearchProps): Promise<ReactNode> {
  return <CodePage {...await codeProps(props)} />;
}
