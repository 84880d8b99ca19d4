import { Draft } from '@/app/workbench/drafts/draft';
import { browserDrafts, storedDraftIds } from '@/app/workbench/drafts/draft-store';
import { DraftSync } from './draft-sync';

/** No draft is the same as this, so a draft that is opened with it counts as edited. */
const UNKNOWN_ORIGINAL = { entry: '', files: { '': '' } };

/** Those of the workbenches on this page. */
export const openSyncs = new Set<DraftSync>();

/** A draft as it is stored, with no workbench. */
export function storedDraft(owner: string, id: string): Draft {
  const draft = new Draft(id, UNKNOWN_ORIGINAL, browserDrafts(owner));
  draft.open()();
  return draft;
}

async function visitAll(owner: string, visit: (sync: DraftSync) => Promise<void> | null): Promise<DraftSync[]> {
  const open = [...openSyncs];
  const unsent: DraftSync[] = [];
  let reachable = true;
  for (const id of new Set([...open.map((sync) => sync.id), ...storedDraftIds(owner)])) {
    const onPage = [...openSyncs].find((sync) => sync.id === id);
    const sync = onPage ?? new DraftSync(owner, id, storedDraft(owner, id));
    // It follows the store while it is sent, as a workbench may open it at any moment.
    const close = onPage ? null : sync.draft.open();
    if (reachable) await visit(sync);
    close?.();
    const state = sync.state.get();
    if (state.kind === 'failed' && state.error.code === 'unreachable') reachable = false;
    if (sync.unsent) unsent.push(sync);
  }
  return unsent;
}

/** Sends every draft of `owner` that has changed in this browser, and returns those that could not be sent. */
export const sendAllDrafts = (owner: string): Promise<DraftSync[]> =>
  visitAll(owner, (sync) => (sync.unsent ? sync.push() : null));

/** Like `sendAllDrafts`, and asks the server about the others too, for when this browser's copies are about to go. */
export const verifyAllDrafts = (owner: string): Promise<DraftSync[]> => visitAll(owner, (sync) => sync.exchange());
