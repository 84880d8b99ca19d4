'use client';

import { createContext, useContext, type ReactNode } from 'react';

/** Whoever uses the browser without signing in. */
export const GUEST = 'guest';

const OwnerContext = createContext(GUEST);

/** Keeps the drafts, progress and private files of the workbenches inside apart from other people's on a shared computer. */
export function DraftsOf({ userId, children }: { userId: string | null; children: ReactNode }): ReactNode {
  return <OwnerContext value={userId === null ? GUEST : `user-${encodeURIComponent(userId)}`}>{children}</OwnerContext>;
}

export const useOwner = (): string => useContext(OwnerContext);
