import type { Draft } from '@/app/workbench/drafts/draft';
import { Observable } from '@/app/workbench/observable';
import { sameSource } from '@/app/workbench/source';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { Draft as ServerDraft } from '@/server/drafts/model';
import { accountHasChanged } from '../account/account-change';
import { serverTime } from '../api/clock';
import { query } from '../api/endpoint';
import { asApiError, read, send, type ApiError } from '../api/request';
import { randomId } from '../random-id';
import { fingerprintOf, NEVER_SYNCED, readRecord, writeRecord, type SyncRecord } from './sync-record';

const REMEMBERED_SENDS = 20;
const FROM_ELSEWHERE = 'From another computer';

export type SyncState = { kind: 'unknown' | 'synced' } | { kind: 'failed'; error: ApiError };

/**
 * Keeps one draft and its copy on the server alike. Where both have changed, the later change is the one that stays,
 * and the other goes into the history and into `setAside`.
 */
export class DraftSync {
  readonly state = new Observable<SyncState>({ kind: 'unknown' });
  readonly setAside = new Observable<Source | null>(null);

  private readonly tab = { id: randomId(), save: 0 };
  private remembered = NEVER_SYNCED;
  private recordIsStored = true;
  private turn = Promise.resolve();

  constructor(
    private readonly owner: string,
    readonly id: string,
    readonly draft: Draft,
  ) {}

  /** This browser has changes that the server is not known to have. */
  get unsent(): boolean {
    return this.draft.savedAt !== null && fingerprintOf(this.draft.source.get()) !== this.record.fingerprint;
  }

  /** Sends what has changed here. It never rejects: `state` says how it went. */
  push(): Promise<void> {
    return this.inTurn(() => this.sendChanges());
  }

  /** Also fetches what has changed elsewhere. */
  exchange(): Promise<void> {
    return this.inTurn(async () => {
      await this.sendChanges();
      await this.fetchChanges();
      await this.sendChanges();
    });
  }

  dismissSetAside(): void {
    this.note({ setAside: null });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.turn = this.turn.then(async () => {
      if (accountHasChanged()) return;
      try {
        await work();
        this.state.set({ kind: 'synced' });
      } catch (error) {
        this.state.set({ kind: 'failed', error: asApiError(error) });
      }
      this.setAside.set(this.record.setAside);
    }));
  }

  private async sendChanges(): Promise<void> {
    while (this.unsent) {
      const source = this.draft.source.get();
      const fingerprint = fingerprintOf(source);
      const { revision: baseRevision, sent } = this.record;
      this.note({ sent: [...new Set([fingerprint, ...sent])].slice(0, REMEMBERED_SENDS) });
      this.tab.save++;
      const answer = await send('PUT /drafts/:key', { key: this.id }, { source, baseRevision, tab: this.tab });
      if (accountHasChanged()) return;
      if (answer.outcome === 'conflict') this.resolve(answer.draft);
      // Another tab may have got further in the meantime.
      else if (this.record.revision === baseRevision || this.record.revision < answer.revision) {
        this.note({ revision: answer.revision, fingerprint });
      }
    }
  }

  private resolve(theirs: ServerDraft): void {
    const ours = this.draft.source.get();
    const fingerprint = fingerprintOf(theirs.source);
    const nothingToLose = this.record.sent.includes(fingerprint) || sameSource(theirs.source, this.draft.original);
    if (nothingToLose || sameSource(theirs.source, ours)) return this.note({ revision: theirs.revision, fingerprint });
    const oursIsLater = serverTime(this.draft.savedAt ?? 0) >= theirs.savedAt;
    if (oursIsLater) this.draft.snapshot(FROM_ELSEWHERE, theirs.source);
    else this.draft.replace(theirs.source, 'Written on this computer');
    this.note({ revision: theirs.revision, fingerprint, sent: [], setAside: oursIsLater ? theirs.source : ours });
  }

  private async fetchChanges(): Promise<void> {
    const asked = this.record;
    const { draft: theirs, copies } = await read(query('GET /drafts/:key', { key: this.id }));
    if (accountHasChanged()) return;
    for (const { id, source } of copies.toReversed()) {
      if (id <= this.record.copyId) continue;
      const known = [this.draft.source.get(), ...this.draft.history.get().map((snapshot) => snapshot.source)];
      if (!known.some((other) => sameSource(other, source))) this.draft.snapshot(FROM_ELSEWHERE, source);
      this.note({ copyId: id });
    }
    // There was typing while the answer travelled. Sending it will show whether there is a conflict.
    if (this.unsent || this.record.revision !== asked.revision) return;
    if (!theirs) return asked.revision === 0 ? undefined : this.note({ revision: 0, fingerprint: '' });

    const fingerprint = fingerprintOf(theirs.source);
    // A server that was restored from a backup has gone back in time, and needs this browser's text.
    const serverIsBehind = theirs.revision < asked.revision && this.draft.savedAt !== null;
    if (!serverIsBehind && !sameSource(theirs.source, this.draft.source.get())) {
      this.draft.replace(theirs.source, 'Before a change on another computer');
    }
    this.note({ revision: theirs.revision, fingerprint, sent: [] });
  }

  private get record(): SyncRecord {
    return (this.recordIsStored ? readRecord(this.owner, this.id) : null) ?? this.remembered;
  }

  private note(change: Partial<SyncRecord>): void {
    this.remembered = { ...this.record, ...change };
    // A record stored beside an older text would make that text look like the newest.
    const textIsStored = !['full', 'blocked'].includes(this.draft.saveState.get());
    this.recordIsStored = textIsStored && writeRecord(this.owner, this.id, this.remembered);
    this.setAside.set(this.remembered.setAside);
  }
}
