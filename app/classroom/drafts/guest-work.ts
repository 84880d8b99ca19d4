import { browserDrafts, storedDraftIds } from '@/app/workbench/drafts/draft-store';
import { GUEST } from '@/app/workbench/drafts/owner';
import { movePassed } from '@/app/workbench/progress';
import { moveDisks } from '@/app/workbench/run/private-disk';
import { sendAllDrafts, storedDraft } from './all-drafts';
import { writeRecord } from './sync-record';

export const countGuestDrafts = (): number => storedDraftIds(GUEST).length;

/** Makes what was done in this browser without an account `owner`'s. What cannot be moved safely stays where it is. */
export async function adoptGuestWork(owner: string): Promise<void> {
  const [guest, own] = [browserDrafts(GUEST), browserDrafts(owner)];
  const unsent = (await sendAllDrafts(owner)).map(({ id }) => id);
  for (const id of storedDraftIds(GUEST)) {
    const found = guest.read(id);
    if (found.found !== 'data' || unsent.includes(id)) continue;
    storedDraft(owner, id).snapshot('Before signing in');
    if (own.write(id, found.data) !== 'saved') continue;
    // With no record it counts as made from nothing, so the server keeps any draft that the account already has.
    writeRecord(owner, id, null);
    guest.write(id, null);
    const history = [...own.readHistory(id), ...guest.readHistory(id)].sort((a, b) => b.savedAt - a.savedAt);
    if (own.writeHistory(id, history) === 'saved') guest.writeHistory(id, []);
  }
  movePassed(GUEST, owner);
  await moveDisks(GUEST, owner);
  await sendAllDrafts(owner);
}
