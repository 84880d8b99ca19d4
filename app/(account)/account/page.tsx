import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PleaseSignIn } from '@/app/classroom/account/please-sign-in';
import { loadViewer } from '@/app/classroom/api/load';
import { Columns } from '@/app/classroom/controls/section';
import { Page, PageHeader } from '@/app/ui/page';
import { NameForm, PasswordForm } from './forms';

export const metadata: Metadata = { title: 'Your account' };

export default async function AccountPage(): Promise<ReactNode> {
  const { account } = await loadViewer();
  if (!account) return <PleaseSignIn />;
  return (
    <Page width="prose">
      <PageHeader title="Your account" summary={`You sign in as ${account.email}.`} />
      <Columns>
        <NameForm account={account} />
        <PasswordForm account={account} />
      </Columns>
    </Page>
  );
}
