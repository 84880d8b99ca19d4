import { Download, LogOut } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { useHydrated } from '@/app/ui/use-hydrated';
import { forgetStored } from '@/app/workbench/browser-storage';
import { useOwner } from '@/app/workbench/drafts/owner';
import { moveDisks } from '@/app/workbench/run/private-disk';
import { downloadSource } from '@/app/workbench/share/download-source';
import { asApiError, send } from '../api/request';
import { Form } from '../controls/form';
import { Reason } from '../controls/connection';
import { Remark, RuledList } from '../controls/section';
import { verifyAllDrafts } from '../drafts/all-drafts';
import type { DraftSync } from '../drafts/draft-sync';
import { count } from '../wording';
import { retirePage, tellOtherTabs } from './account-change';
import styles from './account-menu.module.css';

async function signOut(owner: string): Promise<void> {
  await send('POST /sign-out', {}).catch((error: unknown) => {
    throw new Error(
      `You are still signed in, and nothing was deleted. ${asApiError(error).message} If you have to leave, close the browser: that signs you out, unless you chose to stay signed in.`,
    );
  });
  retirePage();
  tellOtherTabs();
  await moveDisks(owner, null);
  forgetStored(owner);
  // A program that is still running may yet write.
  addEventListener('pagehide', () => forgetStored(owner));
  location.replace('/');
}

type Obstacle = { kind: 'unsent'; drafts: DraftSync[] } | { kind: 'failed'; message: string };

function UnsentDrafts({ drafts }: { drafts: DraftSync[] }): ReactNode {
  const failure = drafts.map(({ state }) => state.get()).find((state) => state.kind === 'failed');
  return (
    <>
      <p>
        Changes to {count(drafts.length, 'program')} have not reached your account. Signing out deletes them from this
        browser, so try again or download them first.
      </p>
      {failure && (
        <Remark>
          <Reason error={failure.error} />
        </Remark>
      )}
      <RuledList>
        {drafts.map(({ id, draft }) => (
          <li key={id}>
            <span>{id}</span>
            <Button
              size="small"
              aria-label={`Download ${id}`}
              onClick={() => void downloadSource(id.split('/').at(-1) ?? id, draft.source.get())}
            >
              <Download /> Download
            </Button>
          </li>
        ))}
      </RuledList>
    </>
  );
}

/** Leaves nothing of the person in this browser, and asks first if that would destroy code. */
export function SignOut(): ReactNode {
  const owner = useOwner();
  const hintId = useId();
  const hydrated = useHydrated();
  const [busy, setBusy] = useState(false);
  const [obstacle, setObstacle] = useState<Obstacle | null>(null);

  async function attempt(): Promise<void> {
    if (busy) return;
    setBusy(true);
    try {
      const drafts = await verifyAllDrafts(owner);
      if (drafts.length === 0) return await signOut(owner);
      setObstacle({ kind: 'unsent', drafts });
    } catch (error) {
      setObstacle({ kind: 'failed', message: asApiError(error).message });
    }
    setBusy(false);
  }

  const again = (
    <Button variant="primary" data-autofocus aria-disabled={busy} onClick={() => void attempt()}>
      Try again
    </Button>
  );
  return (
    <div className={styles.signOut}>
      <button
        type="button"
        disabled={!hydrated}
        className={styles.item}
        aria-describedby={hintId}
        onClick={() => void attempt()}
      >
        <LogOut /> {busy ? 'Signing out…' : 'Sign out'}
      </button>
      <p id={hintId} className={styles.hint}>
        Your code stays in your account. Its History, and the files your programs made, are erased from this browser.
      </p>
      {/* Outside the menu, which may have been closed by the time there is something to say. */}
      {hydrated &&
        createPortal(
          <Dialog
            open={obstacle !== null}
            onClose={() => setObstacle(null)}
            title={obstacle?.kind === 'unsent' ? 'Some work is only in this browser' : 'Not signed out'}
            actions={obstacle?.kind === 'failed' && again}
          >
            {obstacle?.kind === 'failed' && <p>{obstacle.message}</p>}
            {obstacle?.kind === 'unsent' && (
              <Form action="Delete it and sign out" danger beside={again} onSubmit={() => signOut(owner)}>
                <UnsentDrafts drafts={obstacle.drafts} />
              </Form>
            )}
          </Dialog>,
          document.body,
        )}
    </div>
  );
}
