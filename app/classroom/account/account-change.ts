// Every page loads this, so it imports nothing.
const SIGNAL = 'guilab:account-changed';

let changed = false;

/** Someone has signed in or out since this page was rendered. It must store and send nothing more. */
export const accountHasChanged = (): boolean => changed;

export function tellOtherTabs(): void {
  try {
    localStorage.setItem(SIGNAL, JSON.stringify({ version: 1, data: Math.random() }));
  } catch {
    // Without storage the other tabs carry on, and the server refuses what they ask in the old name.
  }
}

export function retirePage(): void {
  changed = true;
}

/** Reloads this tab when another signs in or out, until the returned function is called. */
export function followAccountChanges(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const onStorage = (event: StorageEvent): void => {
    if (event.key === SIGNAL) {
      retirePage();
      location.reload();
    }
    // A workbench that saw its draft being moved or erased would put a copy back in its history.
    if (changed) event.stopImmediatePropagation();
  };
  addEventListener('storage', onStorage, { capture: true, signal });
  // The Back button can revive a page that was rendered for someone who has since signed out.
  addEventListener('pageshow', (event) => event.persisted && location.reload(), { signal });
  return () => listening.abort();
}
