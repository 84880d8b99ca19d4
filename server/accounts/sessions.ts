import { createHash, randomBytes } from 'node:crypto';
import { betterAuth, type BetterAuthPlugin } from 'better-auth';
import { createAuthEndpoint, isAPIError } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { z } from 'zod';
import { LIFETIMES } from '../classroom-limits';
import type { Database } from '../db/open';
import type { Db } from '../db/schema';
import type { Account } from './model';
import { hashPassword, PASSWORD_LENGTH, verifyPassword } from './passwords';

const COOKIE_PREFIX = 'guilab';
const MAX_KNOWN_COOKIES = 50_000;

/** `Set-Cookie` values. */
export type Cookies = string[];

/** All that guilab asks of better-auth. Its own HTTP routes are never mounted. */
export interface Sessions {
  find(headers: Headers): Promise<Account | null>;
  /** Null when the email or the password is wrong. */
  signIn(email: string, password: string, remember: boolean): Promise<Cookies | null>;
  /** Signs in someone who has just chosen their password, without the cost of hashing it again. */
  start(userId: string): Promise<Cookies>;
  signOut(headers: Headers): Promise<Cookies>;
}

type User = Omit<Account, 'canCreateCourses'> & { canCreateCourses: number };

export function toAccount({ id, name, email, canCreateCourses }: User): Account {
  return { id, name, email, canCreateCourses: canCreateCourses === 1 };
}

const startSessionPlugin = {
  id: 'start-session',
  endpoints: {
    startSession: createAuthEndpoint.serverOnly(
      { method: 'POST', body: z.object({ userId: z.string() }) },
      async (ctx) => {
        const { internalAdapter } = ctx.context;
        const user = await internalAdapter.findUserById(ctx.body.userId);
        if (!user) throw ctx.error('NOT_FOUND');
        const forgetOnExit = true;
        await setSessionCookie(
          ctx,
          { user, session: await internalAdapter.createSession(user.id, forgetOnExit) },
          forgetOnExit,
        );
      },
    ),
  },
} satisfies BetterAuthPlugin;

/** Kept in the database, so that every server of a site signs cookies alike and a backup is all there is to keep. */
async function siteSecret(db: Db): Promise<string> {
  await db
    .insertInto('settings')
    .values({ name: 'secret', value: randomBytes(32).toString('base64url') })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await db.selectFrom('settings').select('value').where('name', '=', 'secret').executeTakeFirstOrThrow()).value;
}

export async function openSessions({ db, dialect }: Database): Promise<Sessions> {
  // The variable would outvote the option below.
  delete process.env.BETTER_AUTH_TELEMETRY;
  const { api } = betterAuth({
    database: { db, type: dialect },
    secret: await siteSecret(db),
    // Used only for redirects and mailed links, and we have neither.
    baseURL: 'http://localhost',
    telemetry: { enabled: false },
    logger: { disabled: true },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      maxPasswordLength: PASSWORD_LENGTH.max,
      password: { hash: hashPassword, verify: verifyPassword },
    },
    user: { additionalFields: { canCreateCourses: { type: 'number', input: false } } },
    session: { expiresIn: LIFETIMES.rememberedSession / 1000, disableSessionRefresh: true },
    // Whether a cookie is Secure depends on how each request came, so the routes add that.
    advanced: { cookiePrefix: COOKIE_PREFIX, useSecureCookies: false },
    plugins: [startSessionPlugin],
  });

  // better-auth's lookup costs more than all the rest of a poll, so it vouches for each cookie once. The session is
  // still read on every request: one that has ended on any server stops working at once.
  const sessionIds = new Map<string, string>();
  async function sessionIdOf(headers: Headers): Promise<string | undefined> {
    const cookies = headers.get('Cookie');
    if (!cookies?.includes(`${COOKIE_PREFIX}.session_token`)) return undefined;
    // The whole header, so that we cannot pick another cookie out of it than better-auth did.
    const key = createHash('sha256').update(cookies).digest('base64');
    const id = sessionIds.get(key) ?? (await api.getSession({ headers }))?.session.id;
    if (sessionIds.size >= MAX_KNOWN_COOKIES) sessionIds.clear();
    if (id) sessionIds.set(key, id);
    return id;
  }

  return {
    async find(headers) {
      const id = await sessionIdOf(headers);
      if (!id) return null;
      const user = await db
        .selectFrom('session')
        .innerJoin('user', 'user.id', 'session.userId')
        .select(['user.id', 'name', 'email', 'canCreateCourses'])
        .where('session.id', '=', id)
        .where('expiresAt', '>', new Date().toISOString())
        .executeTakeFirst();
      return user ? toAccount(user) : null;
    },
    async signIn(email, password, rememberMe) {
      try {
        const { headers } = await api.signInEmail({ body: { email, password, rememberMe }, returnHeaders: true });
        return headers.getSetCookie();
      } catch (error) {
        if (isAPIError(error) && error.statusCode < 500) return null;
        throw error;
      }
    },
    start: async (userId) => (await api.startSession({ body: { userId }, returnHeaders: true })).headers.getSetCookie(),
    async signOut(headers) {
      // better-auth reports success even when it could not delete the session, which would leave the cookie valid.
      const id = await sessionIdOf(headers);
      if (id) await db.deleteFrom('session').where('id', '=', id).execute();
      return (await api.signOut({ headers, returnHeaders: true })).headers.getSetCookie();
    },
  };
}
