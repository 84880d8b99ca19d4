'use client';

import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, IconButton } from '@/app/ui/button';
import { Observable } from '@/app/workbench/observable';
import { useObserved } from '@/app/workbench/use-observed';
import { asApiError } from '../api/request';
import { refreshQueries } from '../api/use-query';
import styles from './controls.module.css';

const SHOWN_MS = 8_000;

interface Toast {
  text: string;
  /** A failure stays until it is dismissed. */
  failed?: boolean;
  undo?(): Promise<unknown>;
}

const current = new Observable<Toast | null>(null);

/** Says how an action went. It outlasts a move to another page. */
export const showToast = (toast: Toast): void => current.set(toast);

async function undo(toast: Toast): Promise<void> {
  current.set(null);
  await toast.undo?.().then(
    () => showToast({ text: 'Undone.' }),
    (error: unknown) => showToast({ text: asApiError(error).message, failed: true }),
  );
  await refreshQueries();
}

export function Toasts(): ReactNode {
  const toast = useObserved(current);
  const [held, setHeld] = useState<Toast | null>(null);

  useEffect(() => {
    if (!toast || toast.failed || held === toast) return;
    const timer = setTimeout(() => current.set(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast, held]);

  return (
    <div className={styles.toasts} role="status" aria-label="Messages">
      {toast && (
        <div
          className={styles.toast}
          data-failed={toast.failed}
          onFocus={() => setHeld(toast)}
          onPointerMove={() => setHeld(toast)}
          onPointerLeave={() => setHeld(null)}
        >
          <p>{toast.text}</p>
          {toast.undo && (
            <Button size="small" onClick={() => void undo(toast)}>
              Undo
            </Button>
          )}
          <IconButton label="Dismiss" size="small" onClick={() => current.set(null)}>
            <X />
          </IconButton>
        </div>
      )}
    </div>
  );
}
