import type { Source } from '@/sandbox-runtime/protocol/program';
import type { WriteResult } from '../browser-storage';
import { Observable } from '../observable';
import { sameSource, sourceSize } from '../source';
import type { DraftStore, Snapshot } from './draft-store';

const MAX_SNAPSHOTS = 40;
const MAX_HISTORY_SIZE = 400_000;
const SNAPSHOT_INTERVAL_MS = 3 * 60_000;
/** An edit that removes more characters than this may be an accident. */
const LARGE_DELETION = 200;

/** `untouched` while there has been nothing to save, and `unreadable` when what was saved cannot be opened. */
export type SaveState = 'untouched' | 'unreadable' | WriteResult;

/** The reason of a version that worked. It is the one most worth going back to, so it outlasts the others. */
export const PASSED = 'Passed every check';

function trimmed(history: Snapshot[]): Snapshot[] {
  const lastPassed = history.find(({ reason }) => reason === PASSED);
  let size = 0;
  return history.filter((snapshot, index) => {
    size += sourceSize(snapshot.source);
    return index === 0 || snapshot === lastPassed || (index < MAX_SNAPSHOTS && size <= MAX_HISTORY_SIZE);
  });
}

/** A student's version of one program. Every change is saved at once, and whatever a change would destroy goes into the history. */
export class Draft {
  readonly source: Observable<Source>;
  readonly saveState = new Observable<SaveState>('untouched');
  /** Newest first. */
  readonly history = new Observable<Snapshot[]>([]);
  /** When the source last changed, or `null` if it never has. */
  savedAt: number | null = null;

  private readonly writer = Math.random().toString(36).slice(2);
  private editedHere = false;
  private historyIsStored = true;
  private snapshotDueAt = Date.now() + SNAPSHOT_INTERVAL_MS;

  constructor(
    private readonly id: string,
    readonly original: Source,
    private readonly store: DraftStore,
  ) {
    this.source = new Observable(original);
  }

  get edited(): boolean {
    return !sameSource(this.source.get(), this.original);
  }

  /** Restores what was saved, and follows other tabs until the returned function is called. */
  open(): () => void {
    this.history.set(this.store.readHistory(this.id));
    this.follow();
    return this.store.watch(this.id, () => this.follow());
  }

  /** A change by typing. */
  edit(source: Source): void {
    if (sourceSize(this.source.get()) - sourceSize(source) > LARGE_DELETION) this.snapshot('Before a large deletion');
    else if (Date.now() > this.snapshotDueAt) this.snapshot('While editing');
    this.save(source);
  }

  /** A change of everything at once. What was there is kept in the history under `reason`, such as "Before Reset". */
  replace(source: Source, reason: string): void {
    this.snapshot(reason);
    this.save(source);
  }

  /** Tries again to store what could not be stored, now that there may be room. */
  retrySave(): void {
    if (this.editedHere && this.saveState.get() !== 'saved') this.save(this.source.get());
  }

  /** Adds a version to the history, by default the current one. The original is always there, so it is not added. */
  snapshot(reason: string, source = this.source.get()): void {
    if (sameSource(source, this.original)) return;
    this.snapshotDueAt = Date.now() + SNAPSHOT_INTERVAL_MS;
    const earlier = this.historyIsStored ? this.store.readHistory(this.id) : this.history.get();
    const others = earlier.filter((snapshot) => !sameSource(snapshot.source, source));
    const passed = earlier.some((snapshot) => snapshot.reason === PASSED && !others.includes(snapshot));
    const history = trimmed([{ source, reason: passed ? PASSED : reason, savedAt: Date.now() }, ...others]);
    this.historyIsStored = this.store.writeHistory(this.id, history) === 'saved';
    this.history.set(history);
  }

  private save(source: Source): void {
    const stored = this.store.read(this.id);
    if (stored.found === 'data' && stored.data.writer !== this.writer) {
      const seen = sameSource(stored.data.source, this.source.get());
      const kept = this.history.get().some((snapshot) => sameSource(snapshot.source, stored.data.source));
      if (!kept) this.snapshot(seen ? 'Where you left off' : 'From another tab', stored.data.source);
    }
    this.editedHere = true;
    this.savedAt = Date.now();
    // With no draft stored, a later correction of the original reaches this student too.
    const draft = sameSource(source, this.original) ? null : { source, savedAt: this.savedAt, writer: this.writer };
    this.saveState.set(this.store.write(this.id, draft));
    this.source.set(source);
  }

  private follow(): void {
    const stored = this.store.read(this.id);
    if (stored.found === 'blocked' || stored.found === 'unreadable') return this.saveState.set(stored.found);
    const saved = stored.found === 'data' ? stored.data : null;
    const source = saved?.source ?? this.original;
    if (sameSource(source, this.source.get())) return;
    if (this.editedHere) this.snapshot('Before a change in another tab');
    this.editedHere = false;
    this.savedAt = saved?.savedAt ?? Date.now();
    this.saveState.set('saved');
    this.source.set(source);
  }
}
