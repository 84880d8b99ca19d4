import { useState, type ReactNode } from 'react';
import { Checkbox } from '@/app/ui/field';
import { Field } from '../controls/form';

/** It can be shown, because with no mail server a mistyped password is hard to put right. */
export function NewPassword({ name, label }: { name: string; label: string }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div>
      <Field
        name={name}
        label={label}
        type={shown ? 'text' : 'password'}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
        hint="At least 8 characters."
        required
      />
      <Checkbox label="Show what I type" checked={shown} onChange={(event) => setShown(event.target.checked)} />
    </div>
  );
}
