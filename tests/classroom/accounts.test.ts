import { describe, expect, test } from 'vitest';
import { RATES } from '@/server/classroom-limits';
import { DIALECTS } from './databases';
import { addOtherCourse, codeOf, DAY, MINUTE, openCourse, openSite, PASSWORD } from './site';

const account = (name: string) => ({ name, email: `${name.toLowerCase()}@example.edu`, password: PASSWORD });
const RESET_LINK = 'POST /courses/:courseId/students/:studentId/reset-link';

describe.each(DIALECTS)('on %s', (dialect) => {
  test('the setup link makes one instructor, who can sign out and in', async () => {
    const site = await openSite(dialect);
    const code = codeOf(site.setupLink);
    expect((await openSite(site.location)).setupLink).toEqual(site.setupLink);
    expect(await site.visitor().ok('POST /look-up-code', { code })).toEqual({ kind: 'setup' });

    const rivals = [site.visitor(), site.visitor()];
    const answers = await Promise.all(
      rivals.map((one, n) => one.request('POST /join', { code, account: account(`Rival${n}`) })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
    expect(await site.db.selectFrom('user').select('id').execute()).toHaveLength(1);
    expect((await openSite(site.location)).setupLink).toBeNull();

    const winner = rivals[answers.findIndex(({ ok }) => ok)]!;
    const { email, canCreateCourses } = (await winner.ok('GET /me')).account!;
    expect(canCreateCourses).toBe(true);
    const copied = new Headers({ Cookie: winner.cookie, 'Sec-Fetch-Site': 'cross-site' });
    expect((await site.pages.viewer(copied)).account?.email).toBe(email);
    expect((await site.pages.get('/api/drafts/playground', copied)).status).toBe(200);
    await winner.ok('POST /sign-out');
    expect(winner.cookies.size).toBe(0);
    expect((await site.pages.viewer(copied)).account).toBeNull();

    const viewer = await winner.ok('POST /sign-in', { email: ` ${email.toUpperCase()} `, password: PASSWORD });
    expect(viewer.account?.email).toBe(email);
    expect((await site.routes.request('/api/auth/get-session')).status).toBe(404);
  });

  test('cookies suit plain http and a TLS proxy, and a stale tab cannot act for the next person', async () => {
    const { site, instructor } = await openCourse(dialect, { publicOrigin: 'https://lab.example.edu' });
    const sessionCookie = async (headers: Record<string, string>, remember = false) => {
      const response = await site
        .visitor()
        .request('POST /sign-in', { ...account('Instructor'), remember }, {}, headers);
      return response.headers.getSetCookie().find((cookie) => cookie.startsWith('guilab.session_token='));
    };
    const onLan = await sessionCookie({ Host: '192.0.2.7:3000', Origin: 'http://192.0.2.7:3000' });
    expect(onLan).toMatch(/; HttpOnly; SameSite=Lax$/);
    expect(onLan).not.toMatch(/Max-Age/);
    const proxied = await sessionCookie({ Host: '127.0.0.1:3000', Origin: 'https://lab.example.edu' }, true);
    expect(proxied).toMatch(/Max-Age=2592000.*; Secure$/);
    const forwarded = {
      Host: '127.0.0.1:3000',
      'X-Forwarded-Host': 'gui.example.edu',
      Origin: 'https://gui.example.edu',
    };
    expect(await sessionCookie(forwarded)).toMatch(/; Secure$/);
    expect(await sessionCookie({ Host: '192.0.2.7:3000', Origin: 'http://192.0.2.7:8080' })).toBeUndefined();
    expect(await sessionCookie({ 'Content-Type': 'text/plain' })).toBeUndefined();

    instructor.headers['Guilab-Account'] = instructor.userId;
    await instructor.ok('GET /drafts/:key', undefined, { key: 'playground' });
    instructor.headers['Guilab-Account'] = 'whoever-was-here-before';
    expect((await instructor.refused('GET /drafts/:key', undefined, { key: 'playground' })).code).toBe('signed-out');
  });

  test('a session that is in use stops working once it has expired, and a forged cookie never works', async () => {
    const { site, instructor } = await openCourse(dialect);
    const forger = site.visitor();
    forger.cookies.set(
      'guilab.session_token',
      instructor.cookies.get('guilab.session_token')!.replace(/\..*/, '.forged'),
    );
    expect((await forger.ok('GET /me')).account).toBeNull();
    expect((await instructor.ok('GET /me')).account?.name).toBe('Instructor');
    await site.db
      .updateTable('session')
      .set({ expiresAt: new Date(Date.now() - 1).toISOString() })
      .execute();
    expect((await instructor.ok('GET /me')).account).toBeNull();
  });

  test('guessing locks one account at one address, on every server, and nobody else', async () => {
    const { site, addStudent } = await openCourse(dialect, { trustProxy: true });
    await addStudent(1);
    const second = await openSite(site.location, { trustProxy: true, now: site.now });
    const signIn = (server: typeof site, address: string, email: string, password: string) =>
      server
        .visitor()
        .request('POST /sign-in', { email, password }, {}, { 'X-Forwarded-For': `${Math.random()}, ${address}` });

    const { count } = RATES.passwordsByAccountAndAddress;
    const guesses = Array.from({ length: count + 4 }, (_, n) =>
      signIn(n % 2 ? site : second, '192.0.2.1', 'instructor@example.edu', `guess ${n}`),
    );
    const statuses = (await Promise.all(guesses)).map(({ status }) => status).sort();
    expect(statuses).toEqual([...Array(count).fill(400), 429, 429, 429, 429]);

    const locked = await signIn(site, '192.0.2.1', 'instructor@example.edu', PASSWORD);
    expect(locked.status).toBe(429);
    expect(Number(locked.headers.get('Retry-After'))).toBeGreaterThan(0);
    expect((await signIn(site, '192.0.2.1', 'student.1@example.edu', PASSWORD)).status).toBe(200);
    expect((await signIn(site, '192.0.2.2', 'instructor@example.edu', PASSWORD)).status).toBe(200);
    site.world.skew = 5 * MINUTE;
    expect((await signIn(site, '192.0.2.1', 'instructor@example.edu', PASSWORD)).status).toBe(200);
  });

  test('a reset link sets a password once, and ends other sessions', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect);
    const student = await addStudent(1);
    const issue = async () => codeOf(await instructor.ok(RESET_LINK, undefined, { studentId: student.studentId }));
    const lab = site.visitor();
    const reset = (code: string) => ({ code, password: 'a new password' });

    const [replaced, expired] = [await issue(), await issue()];
    expect((await lab.refused('POST /reset-password', reset(replaced))).status).toBe(404);
    site.world.skew = DAY;
    expect((await lab.refused('POST /reset-password', reset(expired))).status).toBe(404);

    const code = await issue();
    expect(await lab.ok('POST /look-up-code', { code })).toMatchObject({ kind: 'reset', name: 'Student 1' });
    expect((await lab.refused('POST /join', { code, account: account('Sly') })).status).toBe(404);
    await lab.ok('POST /reset-password', reset(code));
    expect((await lab.ok('GET /me')).account?.id).toBe(student.userId);
    expect((await student.ok('GET /me')).account).toBeNull();
    expect((await lab.refused('POST /reset-password', reset(code))).status).toBe(404);

    const change = { currentPassword: PASSWORD, password: 'a third password' };
    expect((await lab.refused('PUT /me/password', change)).field).toBe('currentPassword');
    await lab.ok('PUT /me/password', { ...change, currentPassword: 'a new password' });
    expect((await lab.ok('GET /me')).account?.id).toBe(student.userId);
    await student.ok('POST /sign-in', { email: 'student.1@example.edu', password: change.password });
  });

  test('a reset link gives an instructor no account that is staff or belongs elsewhere', async () => {
    const course = await openCourse(dialect);
    const { site, instructor } = course;
    const other = await addOtherCourse(course);
    const outsiders = [await other.addStaff('tutor', 'Other Tutor'), await other.addStudent(9), other.instructor];
    for (const outsider of outsiders) await outsider.ok('POST /join', { code: course.joinCode });
    const students = await instructor.ok('GET /courses/:courseId/students');
    expect(students).toHaveLength(3);
    for (const { id: studentId } of students) {
      expect((await instructor.refused(RESET_LINK, undefined, { studentId })).message).toContain(
        'guilab reset-password',
      );
    }

    const promoted = await course.addStudent(1);
    const code = codeOf(await instructor.ok(RESET_LINK, undefined, { studentId: promoted.studentId }));
    const { link } = await other.instructor.ok('POST /courses/:courseId/staff-invitations', { role: 'tutor' });
    await promoted.ok('POST /join', { code: codeOf(link) });
    expect((await site.visitor().refused('POST /reset-password', { code, password: 'taken over' })).status).toBe(403);
    expect((await promoted.ok('GET /me')).courses.map(({ role }) => role).sort()).toEqual(['student', 'tutor']);
  });

  test('codes and invitations let in only whom they should', async () => {
    const { site, instructor, joinCode, addStaff } = await openCourse(dialect);
    const invite = (role: 'tutor' | 'instructor') =>
      instructor.ok('POST /courses/:courseId/staff-invitations', { role });
    const lookUp = async (code: string) => (await site.visitor().request('POST /look-up-code', { code })).status;

    const code = codeOf((await invite('tutor')).link);
    expect(await site.visitor().refused('POST /join', { code, account: account('Instructor') })).toMatchObject({
      status: 409,
      field: 'account.email',
    });
    expect((await instructor.refused('POST /join', { code })).status).toBe(409);
    expect(await instructor.ok('POST /look-up-code', { code })).toEqual({
      kind: 'staff',
      courseTitle: 'Sample course',
      role: 'tutor',
    });
    site.world.skew = 14 * DAY;
    expect(await lookUp(code)).toBe(404);

    const leaver = await addStaff('instructor', 'Leaver');
    const backDoor = codeOf(
      (await leaver.ok('POST /courses/:courseId/staff-invitations', { role: 'instructor' })).link,
    );
    await instructor.ok('DELETE /courses/:courseId/staff/:userId', undefined, { userId: leaver.userId });
    expect(await lookUp(backDoor)).toBe(404);
    expect((await leaver.refused('GET /courses/:courseId')).status).toBe(404);
    const lastOne = await instructor.refused(
      'PUT /courses/:courseId/staff/:userId',
      { role: 'tutor' },
      { userId: instructor.userId },
    );
    expect(lastOne.message).toContain('needs an instructor');

    expect(await lookUp(joinCode.toLowerCase().replace('-', ' '))).toBe(200);
    await instructor.ok('PATCH /courses/:courseId', { joinOpen: false });
    expect(await lookUp(joinCode)).toBe(403);
    const changed = await instructor.ok('PATCH /courses/:courseId', { joinOpen: true, newJoinCode: true });
    expect([await lookUp(joinCode), await lookUp(changed.joinCode!)]).toEqual([404, 200]);
  });

  test('a tutor who joined as a student by mistake can be put right', async () => {
    const { instructor, addStudent } = await openCourse(dialect);
    const person = await addStudent(1);
    const code = codeOf((await instructor.ok('POST /courses/:courseId/staff-invitations', { role: 'tutor' })).link);
    const setDropped = (dropped: boolean) =>
      instructor.ok('PATCH /courses/:courseId/students/:studentId', { dropped }, { studentId: person.studentId });
    expect((await person.refused('POST /join', { code })).message).toContain('drop you as a student');
    await setDropped(true);
    await person.ok('POST /join', { code });
    await setDropped(false);
    expect((await person.ok('GET /courses/:courseId')).role).toBe('tutor');
    expect((await person.ok('GET /me')).courses).toMatchObject([{ role: 'tutor' }]);
  });

  test('bad input is refused with its cause', async () => {
    const { site, instructor, joinCode } = await openCourse(dialect);
    const join = (fields: object) =>
      site.visitor().refused('POST /join', { code: joinCode, account: { ...account('New'), ...fields } });
    expect(await join({ password: 'short' })).toMatchObject({
      field: 'account.password',
      message: 'A password needs at least 8 characters.',
    });
    expect(await join({ email: 'new' })).toMatchObject({
      field: 'account.email',
      message: 'This is not an email address.',
    });
    expect(await join({ name: ' ' })).toMatchObject({ field: 'account.name', message: 'This cannot be empty.' });
    expect(await join({ name: 'a\0b' })).toMatchObject({ status: 400, field: 'account.name' });
    expect((await join({ name: 7 })).message).toMatch(/^account\.name: .*expected string/);
    expect((await instructor.refused('GET /courses/:courseId', undefined, { courseId: '\0' })).status).toBe(404);
    expect((await instructor.refused('PUT /courses/:courseId/labs/:labId', { due: 1 })).message).toContain('"due"');
    expect(
      (await instructor.refused('PUT /courses/:courseId/labs/:labId', { dueAt: Math.round(Date.now() / 1000) })).field,
    ).toBe('dueAt');
    expect((await instructor.refused('GET /courses/:courseId/history', { before: '1e30' })).field).toBe('before');

    const post = (body: string) =>
      site.routes.request('/api/sign-in', { method: 'POST', body, headers: { 'Content-Type': 'application/json' } });
    expect((await post('{"email":')).status).toBe(400);
    expect((await post(' '.repeat(4_000_001))).status).toBe(413);
    expect(site.world.logged).toEqual([]);
  });
});

test('a flood of requests slows down one account, not its neighbours', async () => {
  const now = Date.now();
  const { instructor, addStudent } = await openCourse('sqlite', { now: () => now });
  const student = await addStudent(1);
  for (let sent = 0; sent < RATES.requestsByAccount.count; sent++) await student.ok('GET /labs');
  expect(await student.refused('GET /labs')).toMatchObject({
    status: 429,
    message: 'Too many requests. Try again in a minute.',
  });
  await instructor.ok('GET /labs');
});
