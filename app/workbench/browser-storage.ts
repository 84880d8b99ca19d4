import * as v from 'valibot';

const PREFIX = 'guilab:';
const envelopeSchema = v.object({ version: v.literal(1), data: v.unknown() });

export type WriteResult = 'saved' | 'full' | 'blocked';

export type ReadResult<T> = { found: 'data'; data: T } | { found: 'nothing' | 'unreadable' | 'blocked' };

/** Reads an entry of localStorage. One that is damaged, or from a later release, is copied aside before it can be overwritten. */
export function readStored<T>(key: string, schema: v.GenericSchema<unknown, T>): ReadResult<T> {
  let text: string | null;
  try {
    text = localStorage.getItem(PREFIX + key);
  } catch {
    return { found: 'blocked' };
  }
  if (text === null) return { found: 'nothing' };
  try {
    return { found: 'data', data: v.parse(schema, v.parse(envelopeSchema, JSON.parse(text)).data) };
  } catch {
    writeStored(`unreadable:${key}`, text);
    return { found: 'unreadable' };
  }
}

export function storedOr<T, Fallback>(
  key: string,
  schema: v.GenericSchema<unknown, T>,
  fallback: Fallback,
): T | Fallback {
  const result = readStored(key, schema);
  return result.found === 'data' ? result.data : fallback;
}

/** `null` removes the entry. */
export function writeStored(key: string, data: unknown): WriteResult {
  try {
    if (data === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify({ version: 1, data }));
    return 'saved';
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

/** Calls `listener` when another tab changes the entry. */
export function watchStored(key: string, listener: () => void): () => void {
  const onStorage = (event: StorageEvent): void => {
    if (event.key === PREFIX + key) listener();
  };
  addEventListener('storage', onStorage);
  return () => removeEventListener('storage', onStorage);
}

export function storedKeys(start: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    // Storage that is blocked has nothing in it.
    return [];
  }
}

/** Removes every entry that is kept for `owner`. */
export function forgetStored(owner: string): void {
  for (const key of storedKeys('')) if (key.split(':').includes(owner)) writeStored(key, null);
}
