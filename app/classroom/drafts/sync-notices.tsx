'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { useOwner } from '@/app/workbench/drafts/owner';
import { useWorkbench } from '@/app/workbench/session';
import { useObserved } from '@/app/workbench/use-observed';
import styles from '@/app/workbench/workbench.module.css';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { Reason } from '../controls/connection';
import { openSyncs } from './all-drafts';
import { DraftSync } from './draft-sync';

/** Typing is sent at most this long after it. */
const DELAY_MS = 2_000;
const RETRY_MS = 6_000;

/** Syncs whenever there is cause to, until the returned function is called. */
function keepInSync(sync: DraftSync, show: (whereSaved: string | null) => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const exchange = (): void => void sync.exchange();
  const push = (): void => void (sync.unsent && sync.push());
  const later = (work: () => Promise<void>, delay: number): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      void work();
    }, delay);
  };
  const report = (): void => show(sync.unsent || sync.draft.savedAt === null ? null : 'Saved to your account');

  const stops = [
    sync.draft.source.subscribe(() => {
      report();
      later(() => sync.push(), DELAY_MS);
    }),
    sync.state.subscribe(() => {
      report();
      const state = sync.state.get();
      const wanted = sync.unsent || !document.hidden;
      if (state.kind === 'failed' && state.error.passing && wanted) later(() => sync.exchange(), RETRY_MS);
    }),
  ];
  document.addEventListener('visibilitychange', () => (document.hidden ? push() : exchange()), { signal });
  addEventListener('focus', exchange, { signal });
  addEventListener('online', exchange, { signal });
  addEventListener('pagehide', push, { signal });
  openSyncs.add(sync);
  exchange();

  return () => {
    openSyncs.delete(sync);
    listening.abort();
    for (const stop of stops) stop();
    clearTimeout(timer);
    push();
  };
}

/** Goes inside every workbench of someone who is signed in. It shows nothing while all is well. */
export function SyncNotices(): ReactNode {
  const session = useWorkbench();
  const owner = useOwner();
  const [sync] = useState(() => new DraftSync(owner, session.program.id, session.draft));
  useEffect(() => keepInSync(sync, (text) => session.whereSaved.set(text)), [sync, session]);
  const state = useObserved(sync.state);
  const setAside = useObserved(sync.setAside);

  function swapFor(source: Source): void {
    sync.dismissSetAside();
    session.replace(source, 'Before using the other version', 'This is now the other version.');
  }

  return (
    <div aria-live="polite">
      {state.kind === 'failed' && sync.unsent && (
        <div className={styles.notice} data-tone="danger">
          <p>
            Your latest changes have not reached your account. <Reason error={state.error} />{' '}
            {state.error.passing && 'They will be sent as soon as it answers.'}
          </p>
        </div>
      )}
      {setAside && (
        <div className={styles.notice}>
          <p>This program was changed in two places. You see the later version, and the other is in History.</p>
          <Button size="small" onClick={() => swapFor(setAside)}>
            Use the other
          </Button>
          <Button size="small" onClick={() => sync.dismissSetAside()}>
            Keep this one
          </Button>
        </div>
      )}
    </div>
  );
}
