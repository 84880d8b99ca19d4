'use client';

import { Search } from 'lucide-react';
import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Dialog } from '@/app/ui/dialog';
import { SearchPanel } from './search-panel';
import styles from './search.module.css';

const never = (): (() => void) => () => undefined;
const isMac = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

export function SearchButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const mac = useSyncExternalStore(never, isMac, () => false);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (
        event.key?.toLowerCase() !== 'k' ||
        !(isMac() ? event.metaKey : event.ctrlKey) ||
        event.shiftKey ||
        event.altKey
      )
        return;
      event.preventDefault();
      event.stopPropagation();
      setOpen((wasOpen) => !wasOpen);
    };
    // Before the editor sees it, which would take it for the start of a chord.
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, []);

  return (
    <>
      <button
        type="button"
        className={styles.button}
        aria-keyshortcuts={mac ? 'Meta+K' : 'Control+K'}
        onClick={() => setOpen(true)}
      >
        <Search size={16} />
        <span>Search</span>
        <kbd aria-hidden>{mac ? '⌘ K' : 'Ctrl K'}</kbd>
      </button>
      <Dialog bare title="Search" open={open} onClose={() => setOpen(false)} className={styles.dialog}>
        <SearchPanel onLeave={() => setOpen(false)} />
      </Dialog>
    </>
  );
}
