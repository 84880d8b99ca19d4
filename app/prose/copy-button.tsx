'use client';

import { Check, Copy } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import styles from './code-block.module.css';

/** Copies the code of the block that it stands in. */
export function CopyButton(): ReactNode {
  const [copied, setCopied] = useState(false);

  function copy({ currentTarget }: MouseEvent): void {
    const text = currentTarget.parentElement?.querySelector('pre')?.textContent ?? '';
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    // navigator.clipboard does not exist over plain http.
    document.addEventListener('copy', supply);
    setCopied(document.execCommand('copy'));
    document.removeEventListener('copy', supply);
  }

  return (
    <IconButton
      label={copied ? 'Copied' : 'Copy this code'}
      size="small"
      className={styles.copy}
      onClick={copy}
      onBlur={() => setCopied(false)}
    >
      {copied ? <Check /> : <Copy />}
    </IconButton>
  );
}
