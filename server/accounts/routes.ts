import { z } from 'zod';
import { anyPassword, email, line, newPassword, optionalLine, personName } from '../api/fields';
import { route, type Backend, type Route } from '../api/route';
import { membershipsOf } from '../courses/members';
import { changePassword, renameAccount, signIn } from './accounts';
import { join, lookUpCode } from './join';
import type { Account, Viewer } from './model';
import { resetPassword } from './reset';

export async function viewerOf({ db, demoAccounts }: Backend, account: Account | null): Promise<Viewer> {
  return { account, courses: account ? await membershipsOf(db, account.id) : [], demoAccounts };
}

const code = line(100);
const signInSchema = z.object({ email, password: anyPassword, remember: z.boolean().optional() });
const joinSchema = z.object({
  code,
  account: z.object({ name: personName, email, password: newPassword }).optional(),
  institutionId: optionalLine(200).optional(),
});
const passwordSchema = z.object({ currentPassword: anyPassword, password: newPassword });

export const accountRoutes: Route[] = [
  route('GET /me', 'anyone', null, ({ backend, account }) => viewerOf(backend, account)),

  route('PATCH /me', 'signed-in', z.object({ name: personName }), ({ backend, account, input }) =>
    renameAccount(backend.db, account.id, input.name),
  ),

  route('PUT /me/password', 'signed-in', passwordSchema, async ({ backend, account, input, address, setCookies }) => {
    await changePassword(backend, account, input, address);
    setCookies(await backend.sessions.start(account.id));
  }),

  route('POST /sign-in', 'anyone', signInSchema, async ({ backend, input, address, setCookies }) => {
    const { account, cookies } = await signIn(backend, backend.sessions, input, address);
    setCookies(cookies);
    return viewerOf(backend, account);
  }),

  route('POST /sign-out', 'anyone', null, async ({ backend, headers, setCookies }) =>
    setCookies(await backend.sessions.signOut(headers)),
  ),

  route('POST /look-up-code', 'anyone', z.object({ code }), ({ backend, input }) => lookUpCode(backend, input.code)),

  route('POST /join', 'anyone', joinSchema, async ({ backend, input, account, address, setCookies }) => {
    const joined = await join(backend, input, account, address);
    if (input.account) setCookies(await backend.sessions.start(joined.account.id));
    return { courseId: joined.courseId };
  }),

  route(
    'POST /reset-password',
    'anyone',
    z.object({ code, password: newPassword }),
    async ({ backend, input, address, setCookies }) => {
      setCookies(await backend.sessions.start(await resetPassword(backend, input.code, input.password, address)));
    },
  ),
];
