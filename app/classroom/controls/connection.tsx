'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Badge } from '@/app/ui/badge';
import { Notice } from '@/app/ui/notice';
import { signInHref } from '../account/return-path';
import type { ApiError } from '../api/request';
import styles from './controls.module.css';

/** What went wrong, with the way back in if that is what it takes. */
export function Reason({ error }: { error: ApiError }): ReactNode {
  const path = usePathname();
  if (error.code !== 'signed-out') return error.message;
  return (
    <>
      You are no longer signed in. <a href={signInHref(path)}>Sign in again</a>.
    </>
  );
}

/** Says whether a page that updates itself is still doing so. */
export function Liveness({ error }: { error: ApiError | undefined }): ReactNode {
  return (
    <Badge tone={error ? 'warning' : 'success'} role="status" aria-label="Connection">
      <span className={styles.dot} />
      {error ? 'Not updating' : 'Live'}
    </Badge>
  );
}

export function ReadFailure({ error }: { error: ApiError | undefined }): ReactNode {
  return (
    error && (
      <Notice tone="warning" role="alert">
        <Reason error={error} /> {error.passing && 'Trying again…'}
      </Notice>
    )
  );
}
