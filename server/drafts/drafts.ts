import { sql } from 'kysely';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import type { Db, Row } from '../db/schema';
import { Refusal } from '../refusal';
import type { School } from '../school';
import type { Draft, DraftState, SavedDraft, SaveDraftRequest } from './model';

interface DraftId {
  userId: string;
  key: string;
}

export const exerciseDraftKey = (labId: string, exerciseId: string): string => `labs/${labId}/${exerciseId}`;

const toDraft = ({ source, revision, savedAt }: Row<'drafts'>): Draft => ({
  source: JSON.parse(source) as Source,
  revision,
  savedAt,
});

const findRow = (db: Db, id: DraftId): Promise<Row<'drafts'> | undefined> =>
  db
    .selectFrom('drafts')
    .selectAll()
    .where((row) => row.and(id))
    .executeTakeFirst();

export async function findDraft(db: Db, id: DraftId): Promise<Draft | null> {
  const row = await findRow(db, id);
  return row ? toDraft(row) : null;
}

export async function readDraft(db: Db, id: DraftId): Promise<DraftState> {
  const copies = await db
    .selectFrom('draftCopies')
    .select(['id', 'source', 'savedAt'])
    .where((row) => row.and(id))
    .orderBy('id', 'desc')
    .execute();
  return {
    draft: await findDraft(db, id),
    copies: copies.map((copy) => ({ ...copy, source: JSON.parse(copy.source) as Source })),
  };
}

async function keepCopy(db: Db, id: DraftId, source: string, savedAt: number): Promise<void> {
  await db
    .deleteFrom('draftCopies')
    .where((row) => row.and({ ...id, source }))
    .execute();
  await db
    .insertInto('draftCopies')
    .values({ ...id, source, savedAt })
    .execute();
  const newest = db
    .selectFrom('draftCopies')
    .select('id')
    .where('userId', '=', id.userId)
    .orderBy('id', 'desc')
    .limit(CLASSROOM_LIMITS.draftCopies);
  await db.deleteFrom('draftCopies').where('userId', '=', id.userId).where('id', 'not in', newest).execute();
}

async function refuseIfNoRoom(db: Db, { userId, key }: DraftId, size: number): Promise<void> {
  const others = await db
    .selectFrom('drafts')
    .select([sql<number>`count(*)`.as('count'), sql<number>`coalesce(sum(size), 0)`.as('size')])
    .where('userId', '=', userId)
    .where('key', '!=', key)
    .executeTakeFirstOrThrow();
  if (others.count < CLASSROOM_LIMITS.drafts && others.size + size <= CLASSROOM_LIMITS.draftCharacters) return;
  throw new Refusal(
    'too-large',
    'Your account has no room for this draft. Download it, or shorten some of your others.',
  );
}

export function saveDraft(
  school: School,
  id: DraftId,
  { source, baseRevision, tab }: SaveDraftRequest,
): Promise<SavedDraft> {
  const text = JSON.stringify(source);
  return school.db.transaction().execute(async (db): Promise<SavedDraft> => {
    // Locks the account, so that its saves happen one at a time even before there is a draft to lock.
    await db
      .updateTable('user')
      .set({ name: sql`name` })
      .where('id', '=', id.userId)
      .execute();
    const current = await findRow(db, id);
    const savedAt = school.now();
    if (current) {
      const sameTab = tab?.id === current.tabId;
      const overtaken = sameTab && tab.save <= (current.tabSave ?? 0);
      if (overtaken || (current.source === text && !sameTab)) return { outcome: 'saved', revision: current.revision };
      if (!sameTab && baseRevision !== current.revision) {
        await keepCopy(db, id, current.source, current.savedAt);
        await keepCopy(db, id, text, savedAt);
        return { outcome: 'conflict', draft: toDraft(current) };
      }
    }
    await refuseIfNoRoom(db, id, text.length);
    const revision = (current?.revision ?? 0) + 1;
    const saved = {
      revision,
      savedAt,
      source: text,
      size: text.length,
      tabId: tab?.id ?? null,
      tabSave: tab?.save ?? null,
    };
    await db
      .insertInto('drafts')
      .values({ ...id, ...saved })
      .onConflict((conflict) => conflict.columns(['userId', 'key']).doUpdateSet(saved))
      .execute();
    return { outcome: 'saved', revision };
  });
}
