import pino from 'pino';
import { afterAll, onTestFinished } from 'vitest';
import { admit } from '@/server/accounts/join';
import type { Link } from '@/server/accounts/model';
import { hashPassword } from '@/server/accounts/passwords';
import { openSessions } from '@/server/accounts/sessions';
import { openClassroom, type ClassroomOptions } from '@/server/classroom';
import type { StaffRole } from '@/server/courses/model';
import type { DataLocation } from '@/server/db/open';
import type { Dialect } from '@/server/db/schema';
import { createGrader } from '@/server/grading';
import { sampleCatalog } from './catalog';
import { Client } from './client';
import { emptyLocation } from './databases';

export const PASSWORD = 'sample password';
export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
export const codeOf = (link: Link | null) => link!.path.split('=')[1]!;

export const grader = createGrader({ threads: 2 });
afterAll(() => grader.close());

let passwordHash: Promise<string> | undefined;

/** The real routes, database and grader, with a catalog and a clock that the test can change. */
export async function openSite(where: Dialect | DataLocation, options: Partial<ClassroomOptions> = {}) {
  const location = typeof where === 'string' ? await emptyLocation(where) : where;
  const world = { catalog: sampleCatalog(), skew: 0, logged: [] as string[] };
  const now = () => Date.now() + world.skew;
  const catalog = () => world.catalog;
  const log = pino({}, { write: (line) => world.logged.push(line) });
  const classroom = await openClassroom({ ...location, catalog, now, grader, log, ...options });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= classroom.close());
  onTestFinished(close);

  const { db } = classroom;
  const sessions = await openSessions({ db, dialect: location.databaseUrl ? 'postgres' : 'sqlite' });
  const visitor = (params: Client['params'] = {}) =>
    new Client((path, init) => classroom.routes.request(path, init), params);

  /** Joins without the routes, only because hashing a password for everyone would be slow. */
  async function enter(code: string, name: string, institutionId?: string) {
    const email = `${name.toLowerCase().replace(/\W+/g, '.')}@example.edu`;
    const person = { name, email, passwordHash: await (passwordHash ??= hashPassword(PASSWORD)) };
    const { account, courseId } = await admit({ db, catalog, now }, code, person, institutionId);
    const client = visitor({ courseId: courseId ?? '', labId: 'basics' });
    for (const cookie of await sessions.start(account.id))
      client.cookies.set(...(cookie.split(/[=;]/, 2) as [string, string]));
    client.userId = account.id;
    client.studentId =
      (await db.selectFrom('students').select('id').where('userId', '=', account.id).executeTakeFirst())?.id ?? '';
    return client;
  }

  return { ...classroom, location, world, now, close, visitor, enter };
}

export type Site = Awaited<ReturnType<typeof openSite>>;

/** Creates a course with both labs. The instructor's client then refers to it. */
export async function addCourse(site: Site, instructor: Client, title = 'Sample course') {
  const course = await instructor.ok('POST /courses', { title, labIds: ['basics', 'extra'] });
  instructor.params = { courseId: course.id, labId: 'basics' };
  return {
    instructor,
    courseId: course.id,
    joinCode: course.joinCode!,
    async addStaff(role: StaffRole, name: string) {
      return site.enter(
        codeOf((await instructor.ok('POST /courses/:courseId/staff-invitations', { role })).link),
        name,
      );
    },
    /** On the roster as "Student N" with the id 0000N, and joined by invitation. */
    async addStudent(number: number) {
      const name = `Student ${number}`;
      const entry = { name, institutionId: String(number).padStart(5, '0'), email: `student.${number}@example.edu` };
      const { id: studentId } = await instructor.ok('POST /courses/:courseId/students', entry);
      const link = await instructor.ok('POST /courses/:courseId/students/:studentId/invitation', undefined, {
        studentId,
      });
      return site.enter(codeOf(link), name);
    },
  };
}

/** A new site with one course. */
export async function openCourse(where: Dialect | DataLocation, options?: Partial<ClassroomOptions>) {
  const site = await openSite(where, options);
  return { site, ...(await addCourse(site, await site.enter(codeOf(site.setupLink), 'Instructor'))) };
}

/** A course whose instructor has no part in the first one. */
export async function addOtherCourse({ site, instructor, addStaff }: Awaited<ReturnType<typeof openCourse>>) {
  const other = await addStaff('instructor', 'Other Instructor');
  await instructor.ok('DELETE /courses/:courseId/staff/:userId', undefined, { userId: other.userId });
  return addCourse(site, other, 'Other course');
}
