'use client';

import { useState, type ReactNode } from 'react';
import { Checkbox } from '@/app/ui/field';
import { Notice } from '@/app/ui/notice';
import { useHydrated } from '@/app/ui/use-hydrated';
import type { DemoAccount, SignInRequest } from '@/server/accounts/model';
import type { Role } from '@/server/courses/model';
import { asApiError, send } from '../api/request';
import { Field, Form } from '../controls/form';
import { homeOf } from '../course-paths';
import { ROLE_NAMES } from '../wording';
import { arrive, GuestWorkChoice } from './arrive';
import styles from './entrance.module.css';

const ROLE_HINTS: Record<Role, string> = {
  student: 'Submit an exercise, and call a tutor.',
  tutor: 'Work through the queue, and sign checkpoints off.',
  instructor: 'Watch the class live, and export its grades.',
};

async function signIn(request: SignInRequest, next: string | null, withGuestWork: boolean): Promise<void> {
  const viewer = await send('POST /sign-in', {}, request);
  await arrive(viewer, next ?? homeOf(viewer), { withGuestWork });
}

export function SignInForm({ next }: { next: string | null }): ReactNode {
  return (
    <Form
      wide
      action="Sign in"
      onSubmit={(entered) => {
        const request = {
          email: entered('email'),
          password: entered('password'),
          remember: entered('remember') !== '',
        };
        return signIn(request, next, entered('guestWork') !== '');
      }}
    >
      <Field name="email" label="Email" type="email" autoComplete="username" required />
      <Field name="password" label="Password" type="password" autoComplete="current-password" required />
      <Checkbox name="remember" label="Stay signed in: this computer is my own" />
      <GuestWorkChoice />
    </Form>
  );
}

export function DemoRoles({ accounts, next }: { accounts: DemoAccount[]; next: string | null }): ReactNode {
  const hydrated = useHydrated();
  const [failure, setFailure] = useState('');
  const enter = ({ role, email, password }: DemoAccount): Promise<void> =>
    signIn({ email, password }, next, role === 'student').catch((error: unknown) =>
      setFailure(asApiError(error).message),
    );

  return (
    <div className={styles.roles} role="group" aria-label="Try the demo as">
      {accounts.map((account) => (
        <button key={account.email} type="button" disabled={!hydrated} onClick={() => void enter(account)}>
          {ROLE_NAMES[account.role]} <small>{ROLE_HINTS[account.role]}</small>
        </button>
      ))}
      {failure && (
        <Notice tone="danger" role="alert">
          {failure}
        </Notice>
      )}
    </div>
  );
}
