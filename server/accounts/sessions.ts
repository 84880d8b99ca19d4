import { randomBytes } from 'node:crypto';
import { betterAuth, type BetterAuthPlugin } from 'better-auth';
import { createAuthEndpoint, isAPIError } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { z } from 'zod';
import { LIFETIMES } from '../classroom-limits';
import type { Database } from '../db/open';
import type { Db } from '../db/schema';
import type { Account } from './model';
import { hashPassword, PASSWORD_LENGTH, verifyPassword } from './passwords';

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
    advanced: { cookiePrefix: 'guilab', useSecureCookies: false },
    plugins: [startSessionPlugin],
  });

  return {
    async find(headers) {
      if (!headers.get('cookie')?.includes('guilab.session_token')) return null;
      const user = (await api.getSession({ headers }))?.user;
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
      const token = (await api.getSession({ headers }))?.session.token;
      if (token) await db.deleteFrom('session').where('token', '=', token).execute();
      return (await api.signOut({ headers, returnHeaders: true })).headers.getSetCookie();
    },
  };
}
