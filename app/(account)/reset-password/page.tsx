import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CodePage } from '@/app/classroom/account/code-page';
import { codeProps, type SearchProps } from '@/app/classroom/account/code-props';

export const metadata: Metadata = { title: 'Reset your password' };

const LOST = {
  title: 'Reset your password',
  summary:
    'This site sends no mail. A student asks their instructor for a reset link. Staff ask whoever runs the server, who makes one with “guilab reset-password”.',
};

export default async function ResetPassword(props: SearchProps): Promise<ReactNode> {
  return <CodePage {...await codeProps(props)} lost={LOST} />;
}
