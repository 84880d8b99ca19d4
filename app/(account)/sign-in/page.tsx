import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import type { SearchProps } from '@/app/classroom/account/code-props';
import { Entrance } from '@/app/classroom/account/entrance';
import { returnPath } from '@/app/classroom/account/return-path';
import { DemoRoles, SignInForm } from '@/app/classroom/account/sign-in-form';
import { loadViewer } from '@/app/classroom/api/load';
import { homeOf } from '@/app/classroom/course-paths';
import { Link } from '@/app/ui/link';

export const metadata: Metadata = { title: 'Sign in' };

export default async function SignIn({ searchParams }: SearchProps): Promise<ReactNode> {
  const viewer = await loadViewer();
  const next = returnPath((await searchParams).next);
  if (viewer.account) redirect(next ?? homeOf(viewer));
  const demo = viewer.demoAccounts.length > 0;

  return (
    <Entrance
      title="Sign in"
      summary={
        demo
          ? 'This is a demo: choose a role to try. All of it is thrown away when the server stops.'
          : 'To submit your work and call a tutor. Reading, Run and Check need no account.'
      }
      footer={
        <>
          <p>
            New here? <Link href="/join">Join a course</Link>
          </p>
          <p>
            <Link href="/reset-password">Forgotten your password?</Link>
          </p>
        </>
      }
    >
      {demo && <DemoRoles accounts={viewer.demoAccounts} next={next} />}
      <SignInForm next={next} />
    </Entrance>
  );
}
