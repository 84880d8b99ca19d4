'use client';

import { createContext, useContext, type ComponentType, type ReactNode } from 'react';

/** Whoever uses the browser without signing in. */
export const GUEST = 'guest';

/** Everything stored for one person has a key of the form `<kind>:<owner>` or `<kind>:<owner>:<program id>`. */
export const ownerOf = (userId: string | null): string =>
  userId === null ? GUEST : `user-${encodeURIComponent(userId)}`;

const OwnerContext = createContext(GUEST);
const CompanionContext = createContext<ComponentType | null>(null);

interface DraftsOfProps {
  userId: string | null;
  /** Rendered among the notices of every workbench that can be edited. */
  companion: ComponentType | null;
  children: ReactNode;
}

/** Keeps the drafts, progress and private files of the workbenches inside apart from other people's on a shared computer. */
export function DraftsOf({ userId, companion, children }: DraftsOfProps): ReactNode {
  return (
    <OwnerContext value={ownerOf(userId)}>
      <CompanionContext value={companion}>{children}</CompanionContext>
    </OwnerContext>
  );
}

export const useOwner = (): string => useContext(OwnerContext);
export const useCompanion = (): ComponentType | null => useContext(CompanionContext);
