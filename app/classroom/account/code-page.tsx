'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import useSWRImmutable from 'swr/immutable';
import { ButtonLink } from '@/app/ui/button';
import { Link } from '@/app/ui/link';
import { Notice } from '@/app/ui/notice';
import type { Account, CodePurpose } from '@/server/accounts/model';
import { query } from '../api/endpoint';
import { read, send, type ApiError } from '../api/request';
import { Field, Form, type Entered } from '../controls/form';
import { courseHome, homeOf } from '../course-paths';
import { arrive, GuestWorkChoice } from './arrive';
import { Entrance } from './entrance';
import { NewPassword } from './new-password';

type PurposeOf<Kind> = Extract<CodePurpose, { kind: Kind }>;

const joinHref = (code: string): string => `/join?code=${encodeURIComponent(code)}`;

function AskForCode({ failure }: { failure?: string }): ReactNode {
  const router = useRouter();
  async function lookUp(entered: Entered): Promise<void> {
    // A whole link, pasted, is as good as its code.
    const code = entered('code')
      .replace(/^.*[?&]code=/, '')
      .trim();
    await send('POST /look-up-code', {}, { code });
    router.push(joinHref(code));
  }
  return (
    <Entrance
      title="Join a course"
      summary="Type the code that your instructor gave you, or open your personal invitation."
    >
      {failure && (
        <Notice tone="danger" role="alert">
          {failure} If you have used it before, <Link href="/sign-in">sign in</Link>.
        </Notice>
      )}
      <Form wide action="Continue" onSubmit={lookUp}>
        <Field
          name="code"
          label="Course code"
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          required
        />
      </Form>
    </Entrance>
  );
}

function ResetPassword({ code, purpose: { name, email } }: { code: string; purpose: PurposeOf<'reset'> }): ReactNode {
  async function reset(entered: Entered): Promise<void> {
    const password = entered('password');
    await send('POST /reset-password', {}, { code, password });
    const viewer = await read(query('GET /me', {}));
    await arrive(viewer, homeOf(viewer), { withGuestWork: entered('guestWork') !== '' });
  }
  return (
    <Entrance title="Choose a new password" summary={`For ${name}. It signs you out on every other computer.`}>
      <Form wide action="Save and sign in" onSubmit={reset}>
        <Field name="email" label="Email" value={email} autoComplete="username" readOnly />
        <NewPassword name="password" label="New password" />
        <GuestWorkChoice />
      </Form>
    </Entrance>
  );
}

function welcomeFor(purpose: Exclude<CodePurpose, { kind: 'reset' }>): { title: string; summary: string } {
  if (purpose.kind === 'setup') {
    return { title: 'Welcome to guilab', summary: 'Create the first instructor’s account. This link works once.' };
  }
  const title = `Join ${purpose.courseTitle}`;
  if (purpose.kind === 'staff')
    return { title, summary: `You are invited as ${purpose.role === 'tutor' ? 'a tutor' : 'an instructor'}.` };
  if (purpose.kind === 'student') return { title, summary: `This invitation is for ${purpose.name}, and no one else.` };
  return { title, summary: 'With an account you can submit your work and call a tutor, and your code follows you.' };
}

function Join({ code, purpose, account }: Props & { purpose: Exclude<CodePurpose, { kind: 'reset' }> }): ReactNode {
  const invited = purpose.kind === 'student' ? purpose : null;

  async function join(entered: Entered): Promise<void> {
    const person = {
      name: entered('account.name'),
      email: entered('account.email'),
      password: entered('account.password'),
    };
    const request = {
      code,
      account: account ? undefined : person,
      institutionId: entered('institutionId') || undefined,
    };
    const { courseId } = await send('POST /join', {}, request);
    const viewer = await read(query('GET /me', {}));
    const course = viewer.courses.find((membership) => membership.courseId === courseId);
    await arrive(viewer, course ? courseHome(course) : '/courses', { withGuestWork: entered('guestWork') !== '' });
  }

  const footer = account ? (
    <p>
      You are signed in as {account.name} ({account.email}). If that is not you, sign out first.
    </p>
  ) : (
    <p>
      Already have an account? <Link href={`/sign-in?next=${encodeURIComponent(joinHref(code))}`}>Sign in to join</Link>
    </p>
  );
  return (
    <Entrance {...welcomeFor(purpose)} footer={purpose.kind !== 'setup' && footer}>
      <Form wide action={purpose.kind === 'setup' ? 'Create the account' : 'Join the course'} onSubmit={join}>
        {!account && (
          <>
            <Field name="account.name" label="Full name" autoComplete="name" defaultValue={invited?.name} required />
            <Field
              name="account.email"
              label="Email"
              type="email"
              autoComplete="username"
              defaultValue={invited?.email ?? ''}
              hint="You sign in with it. No mail is sent."
              required
            />
            <NewPassword name="account.password" label="Password" />
          </>
        )}
        {purpose.kind === 'course' && (
          <Field
            name="institutionId"
            label="Student ID"
            autoComplete="off"
            hint="If you have one. Your instructor matches it with the class list."
          />
        )}
        {!account && <GuestWorkChoice />}
      </Form>
    </Entrance>
  );
}

interface Props {
  code: string;
  account: Account | null;
}

/** Does whatever a code is for. `lost` is what to say on a page that is no use without one. */
export function CodePage({ code, account, lost }: Props & { lost?: { title: string; summary: string } }): ReactNode {
  const { data: purpose, error } = useSWRImmutable<CodePurpose, ApiError>(
    code ? ['code', code] : null,
    () => send('POST /look-up-code', {}, { code }),
    { shouldRetryOnError: (failure) => failure.passing },
  );
  if (purpose?.kind === 'reset') return <ResetPassword code={code} purpose={purpose} />;
  if (purpose) return <Join code={code} purpose={purpose} account={account} />;
  if (code && !error) return <Entrance title="One moment…">{null}</Entrance>;
  if (!lost) return <AskForCode failure={error?.message} />;
  return (
    <Entrance {...lost}>
      {error && (
        <Notice tone="danger" role="alert">
          {error.message}
        </Notice>
      )}
      <ButtonLink href="/sign-in">Go to the sign-in page</ButtonLink>
    </Entrance>
  );
}
