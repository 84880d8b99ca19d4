import { createHash } from 'node:crypto';
import { Hono, type Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Logger } from 'pino';
import type { Account } from '../accounts/model';
import { createThrottle } from '../accounts/rate-limits';
import { accountRoutes } from '../accounts/routes';
import { checkpointRoutes } from '../checkpoints/routes';
import { RATES } from '../classroom-limits';
import { outlineOf } from '../courses/labs';
import { courseRoutes } from '../courses/routes';
import { draftRoutes } from '../drafts/routes';
import { gradebookRoutes } from '../gradebook/routes';
import { Refusal } from '../refusal';
import { rosterRoutes } from '../rosters/routes';
import { submissionRoutes } from '../submissions/routes';
import { authorize } from './access';
import type { CsvFile, ErrorBody, ErrorCode } from './endpoints';
import { readInput } from './input';
import { clientAddress, isSecure, refuseCrossSite, siteOrigin, type NetworkOptions } from './network';
import { route, type Backend, type Exchange, type Route } from './route';

const health = route('GET /health', 'anyone', null, async ({ backend }) => {
  await backend.db.selectFrom('dataFormat').selectAll().execute();
  return { status: 'ok' as const };
});

const ROUTES = [
  health,
  accountRoutes,
  draftRoutes,
  courseRoutes,
  rosterRoutes,
  submissionRoutes,
  checkpointRoutes,
  gradebookRoutes,
].flat();

const STATUSES: Record<ErrorCode, ContentfulStatusCode> = {
  invalid: 400,
  'signed-out': 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'too-many': 429,
  unavailable: 503,
};

function refuse(context: Context, { code, message, details }: Refusal): Response {
  if (details.retryAfterMs) context.header('Retry-After', String(Math.ceil(details.retryAfterMs / 1000)));
  return context.json({ error: { code, message, field: details.field } } satisfies ErrorBody, STATUSES[code]);
}

const isCsvFile = (output: unknown): output is CsvFile => typeof Object(output).csv === 'string';

function answer(context: Context, output: unknown): Response {
  if (!isCsvFile(output)) return context.json(output ?? null);
  const disposition = `attachment; filename="${output.fileName}"`;
  return context.body(output.csv, 200, {
    'Content-Type': 'text/csv; charset=utf-8',
    'Content-Disposition': disposition,
  });
}

/** Changes with anything in the course, and with the content's labs. */
async function courseTag({ db, catalog }: Backend, courseId: string): Promise<string> {
  const { revision } = await db
    .selectFrom('courses')
    .select('revision')
    .where('id', '=', courseId)
    .executeTakeFirstOrThrow();
  return `"${revision}-${createHash('sha256')
    .update(JSON.stringify(catalog().labs.map(outlineOf)))
    .digest('hex')
    .slice(0, 12)}"`;
}

/** A tab left open by one person must not act for the next who signs in on that computer. */
function refuseOtherAccount(context: Context, account: Account | null): void {
  const expected = context.req.header('Guilab-Account');
  if (expected !== undefined && expected !== account?.id) {
    throw new Refusal('signed-out', 'You have been signed out since this page was opened. Please sign in again.');
  }
}

/** The classroom's routes, with paths from `/api` on. */
export function createApi(backend: Backend, network: NetworkOptions, log: Logger): Hono {
  const throttleAccount = createThrottle(RATES.requestsByAccount, backend.now);
  const throttleVisitors = createThrottle(RATES.visitorRequestsByAddress, backend.now);

  async function serve(context: Context, { access, schema, cache, handle }: Route): Promise<Response> {
    const { headers } = context.req.raw;
    refuseCrossSite(context, network);
    if (context.req.url.includes('%00')) throw new Refusal('not-found', 'There is nothing at this address.');
    const address = clientAddress(context, network);
    const account = await backend.sessions.find(headers);
    if (account) throttleAccount(account.id);
    else throttleVisitors(address);
    if (access !== 'anyone') refuseOtherAccount(context, account);

    const params: Record<string, string> = context.req.param();
    const caller = await authorize(backend, access, account, params.courseId);
    if (cache && params.courseId) {
      const tag = await courseTag(backend, params.courseId);
      context.header('ETag', tag);
      // A proxy that compresses marks the tag as weak.
      if (headers.get('If-None-Match')?.replace(/^W\//, '') === tag) return context.body(null, 304);
    }
    const exchange: Exchange = {
      backend,
      headers,
      address,
      origin: siteOrigin(context, network),
      setCookies(cookies) {
        for (const cookie of cookies)
          context.header('Set-Cookie', isSecure(context) ? `${cookie}; Secure` : cookie, { append: true });
      },
    };
    const input = schema ? await readInput(context, schema) : undefined;
    // `route` has checked that each handler takes what its access and schema give.
    return answer(context, await handle({ ...exchange, ...caller, input, params } as never));
  }

  const api = new Hono();
  for (const endpoint of ROUTES) {
    const [method = '', path = ''] = endpoint.name.split(' ');
    api.on(method, `/api${path.replace(':key', ':key{.+}')}`, async (context) => {
      // Nothing may stay in the cache of a shared computer.
      context.header('Cache-Control', 'no-store');
      try {
        return await serve(context, endpoint);
      } catch (error) {
        if (error instanceof Refusal) return refuse(context, error);
        // Not the whole error: PostgreSQL's quote the row at fault, which may hold a token.
        log.error(
          { route: endpoint.name, error: error instanceof Error ? error.stack : String(error) },
          'A request failed',
        );
        const outcome = method === 'GET' ? 'could not answer' : 'may not have saved this';
        return refuse(
          context,
          new Refusal('unavailable', `The server ${outcome}. Please try again.`, { retryAfterMs: 2_000 }),
        );
      }
    });
  }
  return api;
}
