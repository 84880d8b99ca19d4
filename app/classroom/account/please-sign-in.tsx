'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Entrance } from './entrance';
import { SignInForm } from './sign-in-form';

/** Takes the place of a page that needs an account, and leads back to it. */
export function PleaseSignIn(): ReactNode {
  return (
    <Entrance title="Sign in" summary="This page needs an account.">
      <SignInForm next={usePathname()} />
    </Entrance>
  );
}
