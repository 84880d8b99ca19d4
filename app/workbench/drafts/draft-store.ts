import * as v from 'valibot';
import { finiteSchema } from '@/sandbox-runtime/protocol/numbers';
import {
  readStored,
  storedKeys,
  storedOr,
  watchStored,
  writeStored,
  type ReadResult,
  type WriteResult,
} from '../browser-storage';
import { sourceSchema } from '../source';

const savedDraftSchema = v.object({
  source: sourceSchema,
  /** Milliseconds since 1970, by this computer's clock. */
  savedAt: finiteSchema,
  /** Tells one open page from another. */
  writer: v.string(),
});
export type SavedDraft = v.InferOutput<typeof savedDraftSchema>;

const snapshotSchema = v.object({
  source: sourceSchema,
  savedAt: finiteSchema,
  /** As shown in the history: "Before Reset". */
  reason: v.string(),
});
export type Snapshot = v.InferOutput<typeof snapshotSchema>;
const historySchema = v.array(snapshotSchema);

/** Where one person's drafts are kept, by program id. Writes are synchronous, so closing the tab cannot lose one. */
export interface DraftStore {
  read(id: string): ReadResult<SavedDraft>;
  /** `null` forgets the draft. */
  write(id: string, draft: SavedDraft | null): WriteResult;
  /** Newest first. */
  readHistory(id: string): Snapshot[];
  writeHistory(id: string, history: Snapshot[]): WriteResult;
  /** Calls `listener` when something other than this page changes the draft. */
  watch(id: string, listener: () => void): () => void;
}

const SNAPSHOTS_WHEN_FULL = 3;

/** Today's work matters more than old versions of last month's. */
function thinHistories(owner: string): void {
  for (const key of storedKeys(`history:${owner}:`)) {
    const history = storedOr(key, historySchema, []);
    if (history.length > SNAPSHOTS_WHEN_FULL) writeStored(key, history.slice(0, SNAPSHOTS_WHEN_FULL));
  }
}

/** The ids of the programs that `owner` has changed in this browser. */
export function storedDraftIds(owner: string): string[] {
  const start = `draft:${owner}:`;
  return storedKeys(start).map((key) => key.slice(start.length));
}

/** The drafts that `owner` has in this browser. */
export function browserDrafts(owner: string): DraftStore {
  const draftKey = (id: string): string => `draft:${owner}:${id}`;
  const historyKey = (id: string): string => `history:${owner}:${id}`;
  return {
    read: (id) => readStored(draftKey(id), savedDraftSchema),
    write(id, draft) {
      const result = writeStored(draftKey(id), draft);
      if (result !== 'full') return result;
      thinHistories(owner);
      return writeStored(draftKey(id), draft);
    },
    readHistory: (id) => storedOr(historyKey(id), historySchema, []),
    writeHistory: (id, history) => writeStored(historyKey(id), history.length > 0 ? history : null),
    watch: (id, listener) => watchStored(draftKey(id), listener),
  };
}

/** For code that is only being looked at: nothing is read and nothing is kept. */
export const NO_DRAFTS: DraftStore = {
  read: () => ({ found: 'nothing' }),
  write: () => 'saved',
  readHistory: () => [],
  writeHistory: () => 'saved',
  watch: () => () => undefined,
};
