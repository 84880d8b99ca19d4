'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { NewPassword } from '@/app/classroom/account/new-password';
import { send } from '@/app/classroom/api/request';
import { Field, Form, type Entered } from '@/app/classroom/controls/form';
import { Section } from '@/app/classroom/controls/section';
import { showToast } from '@/app/classroom/controls/toast';
import type { Account } from '@/server/accounts/model';

export function NameForm({ account }: { account: Account }): ReactNode {
  const router = useRouter();
  async function save(entered: Entered): Promise<void> {
    await send('PATCH /me', {}, { name: entered('name') });
    showToast({ text: 'Your name is saved.' });
    router.refresh();
  }
  return (
    <Section
      boxed
      title="Name"
      summary="A course’s class list keeps its own name for you, which its instructor can change."
    >
      <Form action="Save the name" onSubmit={save}>
        <Field name="name" label="Full name" defaultValue={account.name} autoComplete="name" required />
      </Form>
    </Section>
  );
}

export function PasswordForm({ account }: { account: Account }): ReactNode {
  async function change(entered: Entered, form: HTMLFormElement): Promise<void> {
    await send('PUT /me/password', {}, { currentPassword: entered('currentPassword'), password: entered('password') });
    form.reset();
    showToast({ text: 'Your password is changed.' });
  }
  return (
    <Section boxed title="Password" summary="Changing it signs you out on every other computer.">
      <Form action="Change the password" onSubmit={change}>
        <input hidden readOnly autoComplete="username" value={account.email} />
        <Field
          name="currentPassword"
          label="Current password"
          type="password"
          autoComplete="current-password"
          required
        />
        <NewPassword name="password" label="New password" />
      </Form>
    </Section>
  );
}
