'use client';

import { createContext, useContext, useState, type ComponentProps, type FormEvent, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { TextArea, TextField } from '@/app/ui/field';
import { Notice } from '@/app/ui/notice';
import { useHydrated } from '@/app/ui/use-hydrated';
import { asApiError } from '../api/request';
import styles from './controls.module.css';

/** What was entered, by the fields' names. A box that is not ticked gives ''. */
export type Entered = (name: string) => string;

/** With no `field`, it is about the form as a whole. */
interface Fault {
  message: string;
  field?: string;
}

const FaultContext = createContext<Fault | null>(null);

export interface FormProps {
  /** The text of the main button. */
  action: string;
  danger?: boolean;
  /** The main button is as wide as the form. */
  wide?: boolean;
  /** Other buttons. */
  beside?: ReactNode;
  /** What it throws is shown, and all that was typed stays. */
  onSubmit(entered: Entered, form: HTMLFormElement): Promise<unknown>;
  children?: ReactNode;
}

export function Form({ action, danger, wide, beside, onSubmit, children }: FormProps): ReactNode {
  const hydrated = useHydrated();
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<Fault | null>(null);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    const data = new FormData(form);
    setBusy(true);
    setFault(null);
    try {
      await onSubmit((name) => String(data.get(name) ?? ''), form);
    } catch (error) {
      const { message, field = '' } = asApiError(error);
      const control = form.querySelector<HTMLElement>(`[data-field][name="${CSS.escape(field)}"]`);
      control?.focus();
      setFault(control ? { message, field } : { message });
    } finally {
      setBusy(false);
    }
  }

  return (
    // Posted, so that a password can never end up in the address.
    <form method="post" className={styles.form} onSubmit={(event) => void submit(event)}>
      <FaultContext value={fault}>{children}</FaultContext>
      {fault && !fault.field && (
        <Notice tone="danger" role="alert">
          {fault.message}
        </Notice>
      )}
      <div className={wide ? styles.soleButton : styles.buttons}>
        {beside}
        <Button type="submit" variant={danger ? 'danger' : 'primary'} disabled={!hydrated} aria-disabled={busy}>
          {action}
        </Button>
      </div>
    </form>
  );
}

function useFaultOf(name: string): string | undefined {
  const fault = useContext(FaultContext);
  return fault?.field === name ? fault.message : undefined;
}

/** Name it as the API names the input, and it shows what the server says is wrong with it. */
export function Field(props: { name: string } & ComponentProps<typeof TextField>): ReactNode {
  return <TextField data-field error={useFaultOf(props.name)} {...props} />;
}

export function LongField(props: { name: string } & ComponentProps<typeof TextArea>): ReactNode {
  return <TextArea data-field rows={3} error={useFaultOf(props.name)} {...props} />;
}

export function Choices({ legend, children }: { legend: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className={styles.choices}>
      <legend>{legend}</legend>
      {children}
    </fieldset>
  );
}

/** A radio button, or with `type="checkbox"` a box, that has room for a line of explanation. */
export function Choice({
  label,
  hint,
  ...rest
}: { label: string; hint?: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className={styles.choice}>
      <input type="radio" {...rest} />
      <span>
        {label} {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}

export function FieldPair({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.pair}>{children}</div>;
}
