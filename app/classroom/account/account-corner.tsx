'use client';

// All that a visitor's page loads of the classroom. The rest is fetched only for someone who is signed in.
import dynamic from 'next/dynamic';
import { usePathname } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { ButtonLink } from '@/app/ui/button';
import { DraftsOf } from '@/app/workbench/drafts/owner';
import type { Account, Membership } from '@/server/accounts/model';
import { followAccountChanges } from './account-change';
import { signInHref } from './return-path';

const AccountMenu = dynamic(async () => (await import('./signed-in')).AccountMenu);
const SyncNotices = dynamic(async () => (await import('./signed-in')).SyncNotices);
const Toasts = dynamic(async () => (await import('./signed-in')).Toasts);

/** Around the whole page. */
export function SignedInAs({ accountId, children }: { accountId: string | null; children: ReactNode }): ReactNode {
  useEffect(followAccountChanges, []);
  return (
    <DraftsOf userId={accountId} companion={accountId === null ? null : SyncNotices}>
      {children}
      {accountId !== null && <Toasts />}
    </DraftsOf>
  );
}

export function AccountCorner({ account, courses }: { account: Account | null; courses: Membership[] }): ReactNode {
  const path = usePathname();
  if (account) return <AccountMenu account={account} courses={courses} />;
  return (
    <ButtonLink href={signInHref(path)} size="small">
      Sign in
    </ButtonLink>
  );
}
