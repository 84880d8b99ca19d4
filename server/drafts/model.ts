import type { Source } from '@/sandbox-runtime/protocol/program';

export interface Draft {
  source: Source;
  /** Counts from 1. */
  revision: number;
  savedAt: number;
}

/** One side of a conflict, kept so that choosing the other loses nothing. */
export interface DraftCopy {
  id: number;
  source: Source;
  savedAt: number;
}

export interface DraftState {
  draft: Draft | null;
  /** Newest first. */
  copies: DraftCopy[];
}

export interface SaveDraftRequest {
  source: Source;
  /** The revision that this text was made from; 0 for none, as with work done before signing in. */
  baseRevision: number;
  /**
   * A random id of the tab, and a number that rises with each of its saves. With it, a tab never conflicts with its
   * own save whose answer was lost, and a save that arrives late never replaces a newer one.
   */
  tab?: { id: string; save: number };
}

export type SavedDraft =
  | { outcome: 'saved'; revision: number }
  /** `draft` stays, and both texts are kept as copies. To replace it, save again from its revision. */
  | { outcome: 'conflict'; draft: Draft };
