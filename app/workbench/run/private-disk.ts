import * as v from 'valibot';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { Disk } from '@/sandbox-runtime/protocol/program';
import { Observable } from '../observable';
import { retryable } from '../retryable';
import { Batched } from './batched';

const STORE = 'disks';
/** Base64 is a third longer than its bytes, and removals take a little room too. */
const MAX_CHARACTERS = LIMITS.diskSize * 2;

const storedSchema = v.object({
  version: v.literal(1),
  changes: v.array(v.strictTuple([v.string(), v.nullable(v.string())])),
});

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

const committed = (transaction: IDBTransaction): Promise<unknown> =>
  new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));

// IndexedDB, because one program's files could fill localStorage and leave no room for drafts.
const database = retryable(async () => {
  const request = indexedDB.open('guilab', 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return settled(request);
});

/** Gives the files of one owner's programs to another, except where that one has files already. With no `to`, erases them. */
export async function moveDisks(from: string, to: string | null): Promise<void> {
  try {
    const transaction = (await database()).transaction(STORE, 'readwrite');
    const store = transaction.objectStore(STORE);
    for (const key of await settled(store.getAllKeys(IDBKeyRange.bound(`${from}:`, `${from};`)))) {
      if (to !== null) {
        const target = to + String(key).slice(from.length);
        if ((await settled(store.count(target))) > 0) continue;
        store.put(await settled(store.get(key)), target);
      }
      store.delete(key);
    }
    await committed(transaction);
  } catch {
    // Storage that is blocked holds no files, and a move that fails leaves them as they were.
  }
}

/** A program's files between runs: what it has written or removed, over the files that it ships with. */
export class PrivateDisk {
  readonly files: Batched<Disk>;
  /** The browser would not store the files, so they last only as long as the page. */
  readonly unsaved = new Observable(false);
  private changes = new Map<string, string | null>();
  private size = 0;
  private saving: Promise<void> = Promise.resolve();
  private saveIsQueued = false;

  /** With no `key`, nothing is stored. */
  constructor(
    private readonly key: string | null,
    private readonly shipped: Disk = {},
  ) {
    this.files = new Batched(shipped);
  }

  get changed(): boolean {
    return this.changes.size > 0;
  }

  /** Reads the store each time, because another tab may have run the program. */
  async read(): Promise<Disk> {
    await this.saving;
    if (this.key !== null && !this.unsaved.get()) {
      try {
        const stored = await settled((await database()).transaction(STORE).objectStore(STORE).get(this.key));
        if (!this.saveIsQueued) this.adopt(v.is(storedSchema, stored) ? stored.changes : []);
      } catch {
        // Without storage, what this page remembers is all there is. A failed write is what gets reported.
      }
    }
    return this.merged();
  }

  write(path: string, content: string | null): void {
    const size = this.size + (content?.length ?? 0) - (this.changes.get(path)?.length ?? 0);
    // The library refuses such writes itself, so only a forged message gets this far.
    if (size > MAX_CHARACTERS || (!this.changes.has(path) && this.changes.size > LIMITS.diskFiles * 2)) return;
    this.size = size;
    if (content === null && !Object.hasOwn(this.shipped, path)) this.changes.delete(path);
    else this.changes.set(path, content);
    this.files.setSoon(() => this.merged());
    this.queueSave();
  }

  /** Goes back to the files that the program ships with. */
  clear(): void {
    this.adopt([]);
    this.queueSave();
  }

  private adopt(changes: [string, string | null][]): void {
    this.changes = new Map(changes);
    this.size = changes.reduce((size, [, content]) => size + (content?.length ?? 0), 0);
    this.files.setSoon(() => this.merged());
  }

  private merged(): Disk {
    const files = new Map<string, string | null>([...Object.entries(this.shipped), ...this.changes]);
    return Object.fromEntries([...files].filter((file): file is [string, string] => file[1] !== null));
  }

  private queueSave(): void {
    const { key } = this;
    if (key === null || this.saveIsQueued) return;
    this.saveIsQueued = true;
    this.saving = this.saving
      .then(() => this.save(key))
      .then(
        () => this.unsaved.set(false),
        () => this.unsaved.set(true),
      );
  }

  private async save(key: string): Promise<void> {
    this.saveIsQueued = false;
    const transaction = (await database()).transaction(STORE, 'readwrite');
    transaction.objectStore(STORE).put({ version: 1, changes: [...this.changes] }, key);
    await committed(transaction);
  }
}
