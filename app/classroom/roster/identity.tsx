import type { ReactNode } from 'react';
import { Badge } from '@/app/ui/badge';
import type { Identity, Student } from '@/server/rosters/model';
import { Field, FieldPair, type Entered } from '../controls/form';

export const detailsOf = ({ institutionId, email, section }: Identity): string =>
  [institutionId, email, section].filter(Boolean).join(' · ');

export function Standing({ student: { status, dropped } }: { student: Student }): ReactNode {
  if (dropped) return <Badge tone="danger">Dropped</Badge>;
  if (status === 'invited') return <Badge>Not joined yet</Badge>;
  return status === 'joined' ? <Badge tone="success">Joined</Badge> : <Badge tone="warning">Unconfirmed</Badge>;
}

export const enteredIdentity = (entered: Entered): Identity => ({
  name: entered('name'),
  institutionId: entered('institutionId') || null,
  email: entered('email') || null,
  section: entered('section') || null,
});

export function IdentityFields({ identity }: { identity?: Identity }): ReactNode {
  return (
    <>
      <Field name="name" label="Full name" defaultValue={identity?.name} autoComplete="off" data-autofocus required />
      <Field name="email" label="Email" type="email" defaultValue={identity?.email ?? ''} autoComplete="off" />
      <FieldPair>
        <Field
          name="institutionId"
          label="Student ID"
          defaultValue={identity?.institutionId ?? ''}
          autoComplete="off"
        />
        <Field name="section" label="Section" defaultValue={identity?.section ?? ''} autoComplete="off" />
      </FieldPair>
    </>
  );
}
