'use client';

import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { TextField } from '@/app/ui/field';
import { useHydrated } from '@/app/ui/use-hydrated';
import type { Link } from '@/server/accounts/model';
import styles from './controls.module.css';
import { Time } from './time';

/** A link to pass on. It starts with the address that this browser used, which is one that works. */
export function ShareLink({ label, link }: { label: string; link: Link }): ReactNode {
  const address = (useHydrated() ? location.origin : '') + link.path;
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string | null>(null);

  function copy(): void {
    field.current?.select();
    // The newer clipboard API does not exist on plain http.
    if (document.execCommand('copy')) setCopied(address);
  }

  return (
    <div className={styles.shareLink}>
      <TextField ref={field} label={label} value={address} readOnly onFocus={(event) => event.target.select()} />
      <Button onClick={copy}>
        {copied === address ? <Check /> : <Copy />}
        <span aria-live="polite">{copied === address ? 'Copied' : 'Copy'}</span>
      </Button>
      {link.expiresAt !== null && (
        <p className={styles.remark}>
          It works once, until <Time at={link.expiresAt} zone />.
        </p>
      )}
    </div>
  );
}
