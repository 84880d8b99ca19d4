'use client';

import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { useHydrated } from '@/app/ui/use-hydrated';
import { asApiError } from '../api/request';
import { refreshQueries } from '../api/use-query';
import { Form, type FormProps } from './form';
import { showToast } from './toast';

type ButtonProps = Omit<ComponentProps<typeof Button>, 'onClick'>;

/** Does something on the server, reports a failure, and brings the page up to date either way. */
export function ActionButton({ onPress, disabled, ...rest }: { onPress(): Promise<unknown> } & ButtonProps): ReactNode {
  const hydrated = useHydrated();
  const [busy, setBusy] = useState(false);

  async function press(): Promise<void> {
    if (busy) return;
    setBusy(true);
    await onPress().catch((error: unknown) => showToast({ text: asApiError(error).message, failed: true }));
    await refreshQueries();
    setBusy(false);
  }

  return (
    <Button {...rest} disabled={!hydrated || disabled} aria-disabled={busy || undefined} onClick={() => void press()} />
  );
}

interface PromptProps {
  /** What the button that opens it says. */
  label: ReactNode;
  button?: ButtonProps;
  title: string;
}

/** A button and the dialog that it opens. */
export function Prompt({
  label,
  button,
  title,
  children,
}: PromptProps & { children(close: () => void): ReactNode }): ReactNode {
  const hydrated = useHydrated();
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button aria-haspopup="dialog" {...button} disabled={!hydrated || button?.disabled} onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog open={open} onClose={close} title={title}>
        {open && children(close)}
      </Dialog>
    </>
  );
}

/** A button that opens a form, which closes once the server has accepted it. */
export function FormPrompt({
  label,
  button,
  title,
  onSubmit,
  ...form
}: PromptProps & Omit<FormProps, 'beside'>): ReactNode {
  return (
    <Prompt label={label} button={button} title={title}>
      {(close) => (
        <Form
          {...form}
          beside={<Button onClick={close}>Cancel</Button>}
          onSubmit={async (...entered) => {
            await onSubmit(...entered);
            close();
            await refreshQueries();
          }}
        />
      )}
    </Prompt>
  );
}
