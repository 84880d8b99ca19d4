import { sql } from 'kysely';
import type { Rate } from '../classroom-limits';
import { Refusal } from '../refusal';
import type { School } from '../school';

export function tooMany(what: string, retryAfterMs: number): Refusal {
  const minutes = Math.ceil(retryAfterMs / 60_000);
  const wait = minutes > 1 ? `${minutes} minutes` : 'a minute';
  return new Refusal('too-many', `Too many ${what}. Try again in ${wait}.`, { retryAfterMs });
}

/** Counts one use of `key`, across all servers of the site, and refuses it if that is past the rate. */
export async function spend({ db, now }: School, key: string, rate: Rate, what: string): Promise<void> {
  const nextReset = now() + rate.perMs;
  const lapsed = sql`"rateLimits"."resetAt" <= ${now()}`;
  const { count, resetAt } = await db
    .insertInto('rateLimits')
    .values({ key, count: 1, resetAt: nextReset })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet({
        count: sql`case when ${lapsed} then 1 else "rateLimits".count + 1 end`,
        resetAt: sql`case when ${lapsed} then ${nextReset} else "rateLimits"."resetAt" end`,
      }),
    )
    .returning(['count', 'resetAt'])
    .executeTakeFirstOrThrow();
  if (count > rate.count) throw tooMany(what, resetAt - now());
}

/** The same within one server, for what is too frequent to write down. */
export function createThrottle(rate: Rate, now: () => number): (key: string) => void {
  const counts = new Map<string, number>();
  let resetAt = 0;
  return (key) => {
    if (now() >= resetAt) {
      counts.clear();
      resetAt = now() + rate.perMs;
    }
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > rate.count) throw tooMany('requests', resetAt - now());
  };
}
