import { useEffect, useState, type ReactNode } from 'react';
import { ownerOf } from '@/app/workbench/drafts/owner';
import type { Viewer } from '@/server/accounts/model';
import { Choice } from '../controls/form';
import { adoptGuestWork, countGuestDrafts } from '../drafts/guest-work';
import { count } from '../wording';
import { tellOtherTabs } from './account-change';

/** Finishes signing in. The next page is loaded afresh, so that nothing of the last person's stays in memory. */
export async function arrive(
  { account }: Viewer,
  path: string,
  { withGuestWork }: { withGuestWork: boolean },
): Promise<never> {
  tellOtherTabs();
  const { dataset } = document.body;
  // A page that was someone else's still holds their drafts, which must not be sent in the new name.
  if (account && (dataset.account ?? account.id) === account.id) {
    dataset.account = account.id;
    if (withGuestWork) await adoptGuestWork(ownerOf(account.id));
  }
  location.replace(path);
  // The form stays busy until the page has gone.
  return new Promise(() => undefined);
}

/** It asks, because on a shared computer the work may be someone else's. Its name in the form is `guestWork`. */
export function GuestWorkChoice(): ReactNode {
  const [drafts, setDrafts] = useState(0);
  useEffect(() => setDrafts(countGuestDrafts()), []);
  return (
    drafts > 0 && (
      <Choice
        type="checkbox"
        name="guestWork"
        defaultChecked
        label="Move the work in this browser to my account"
        hint={`${count(drafts, 'program')}, written without signing in. Untick this if it is someone else’s.`}
      />
    )
  );
}
