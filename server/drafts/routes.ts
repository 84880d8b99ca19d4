import { z } from 'zod';
import { count, id, source } from '../api/fields';
import { route, type Route } from '../api/route';
import { Refusal } from '../refusal';
import { readDraft, saveDraft } from './drafts';

function parseKey(key: string): string {
  if (/^[\p{L}\p{N}_.:/-]{1,200}$/u.test(key)) return key;
  throw new Refusal('invalid', 'A draft’s key is a page’s path, such as labs/events/counter.', { field: 'key' });
}

const saveSchema = z.object({ source, baseRevision: count, tab: z.object({ id, save: count }).optional() });

export const draftRoutes: Route[] = [
  route('GET /drafts/:key', 'signed-in', null, ({ backend, account, params }) =>
    readDraft(backend.db, { userId: account.id, key: parseKey(params.key) }),
  ),

  route('PUT /drafts/:key', 'signed-in', saveSchema, ({ backend, account, params, input }) =>
    saveDraft(backend, { userId: account.id, key: parseKey(params.key) }, input),
  ),
];
