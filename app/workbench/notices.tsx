import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, IconButton } from '@/app/ui/button';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { browserDrafts } from './drafts/draft-store';
import { GUEST, useCompanion } from './drafts/owner';
import { Message } from './run/problem-card';
import { useWorkbench } from './session';
import { downloadSource } from './share/download-source';
import { useObserved } from './use-observed';
import styles from './workbench.module.css';

const STORAGE_FAULTS = {
  full: 'This browser’s storage is full, so your changes are not being saved.',
  blocked: 'This browser does not let the site store anything, so your changes are not being saved.',
};

function StorageNotice(): ReactNode {
  const { draft, program } = useWorkbench();
  const state = useObserved(draft.saveState);
  const source = useObserved(draft.source);
  const fault = state === 'full' || state === 'blocked' ? STORAGE_FAULTS[state] : null;
  const atRisk = fault !== null && draft.edited;

  useEffect(() => {
    if (!atRisk) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [atRisk]);

  if (state === 'unreadable') {
    return (
      <div className={styles.notice} data-tone="danger" role="alert">
        <p>Your saved draft is damaged, or is from a newer version of guilab. It has been set aside, not deleted.</p>
      </div>
    );
  }
  return (
    fault && (
      <div className={styles.notice} data-tone="danger" role="alert">
        <p>{fault}</p>
        <Button size="small" onClick={() => void downloadSource(program.name, source)}>
          Download your code
        </Button>
      </div>
    )
  );
}

/** It is offered rather than taken over, because on a shared computer it may be someone else's. */
function GuestDraftOffer(): ReactNode {
  const session = useWorkbench();
  const { draft, owner, program } = session;
  const untouched = useObserved(draft.saveState) === 'untouched';
  const [offered, setOffered] = useState<Source | null>(null);

  useEffect(() => {
    const saved = owner === null || owner === GUEST ? null : browserDrafts(GUEST).read(program.id);
    if (saved?.found === 'data') setOffered(saved.data.source);
  }, [owner, program.id]);

  function take(source: Source): void {
    session.replace(source, 'Before opening a draft', 'The draft is now yours.');
    if (draft.saveState.get() !== 'saved') return;
    // Or the next person at this computer would find it.
    browserDrafts(GUEST).write(program.id, null);
    browserDrafts(GUEST).writeHistory(program.id, []);
  }

  if (!offered || !untouched) return null;
  return (
    <div className={styles.notice}>
      <p>This browser has a draft that was written without signing in.</p>
      <Button size="small" onClick={() => take(offered)}>
        It is mine: open it
      </Button>
      <IconButton label="Dismiss" size="small" onClick={() => setOffered(null)}>
        <X />
      </IconButton>
    </div>
  );
}

export function Notices(): ReactNode {
  const session = useWorkbench();
  const announcement = useObserved(session.announcement);
  const Companion = useCompanion();

  function undo(source: Source): void {
    session.draft.replace(source, 'Before Undo');
    session.announcement.set(null);
    session.reveal({ file: source.entry, line: 1, column: 1 });
  }

  return (
    <>
      <StorageNotice />
      <GuestDraftOffer />
      {Companion && !session.readOnly && <Companion />}
      <div aria-live="polite">
        {announcement && (
          <div className={styles.notice}>
            <p>
              <Message text={announcement.text} />
            </p>
            {announcement.undo && (
              <Button size="small" onClick={() => announcement.undo && undo(announcement.undo)}>
                Undo
              </Button>
            )}
            <IconButton label="Dismiss" size="small" onClick={() => session.announcement.set(null)}>
              <X />
            </IconButton>
          </div>
        )}
      </div>
    </>
  );
}
