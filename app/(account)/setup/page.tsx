import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CodePage } from '@/app/classroom/account/code-page';
import { codeProps, type SearchProps } from '@/app/classroom/account/code-props';

export const metadata: Metadata = { title: 'Set up' };

const LOST = {
  title: 'Set up guilab',
  summary: 'Until the first account exists, the server prints the link to this page each time it starts.',
};

export default async function Setup(props: SearchProps): Promise<ReactNode> {
  return <CodePage {...await codeProps(props)} lost={LOST} />;
}
