import * as v from 'valibot';
import { storedOr, writeStored } from '@/app/workbench/browser-storage';
import { sourceSchema } from '@/app/workbench/source';
import { finiteSchema } from '@/sandbox-runtime/protocol/numbers';
import type { Source } from '@/sandbox-runtime/protocol/program';

const syncRecordSchema = v.object({
  /** The server's revision that this browser's text was made from. 0 for none. */
  revision: finiteSchema,
  /** Of that revision's text. */
  fingerprint: v.string(),
  /** Of what has been sent since. Meeting one on the server means that an answer was lost, not that there is a conflict. */
  sent: v.array(v.string()),
  /** The newest of the server's conflict copies that the history has been given. */
  copyId: finiteSchema,
  /** The version that lost a conflict, until the student has been told. */
  setAside: v.nullable(sourceSchema),
});

/** What this browser knows of the server's copy of one draft. All its tabs share it. */
export type SyncRecord = v.InferOutput<typeof syncRecordSchema>;

export const NEVER_SYNCED: SyncRecord = { revision: 0, fingerprint: '', sent: [], copyId: 0, setAside: null };

const keyOf = (owner: string, id: string): string => `synced:${owner}:${id}`;

export const readRecord = (owner: string, id: string): SyncRecord | null =>
  storedOr(keyOf(owner, id), syncRecordSchema, null);

export const writeRecord = (owner: string, id: string, record: SyncRecord | null): boolean =>
  writeStored(keyOf(owner, id), record) === 'saved';

/** Two 32-bit multiplicative hashes and the length. It only has to tell one person's versions apart. */
export function fingerprintOf({ entry, files }: Source): string {
  const text = JSON.stringify([entry, Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1))]);
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(index), 0x85ebca6b);
  }
  return [text.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-');
}
