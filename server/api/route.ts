import type { z } from 'zod';
import type { Account, DemoAccount } from '../accounts/model';
import type { Cookies, Sessions } from '../accounts/sessions';
import type { CourseChanging } from '../courses/change';
import type { Member } from '../courses/members';
import type { Grader } from '../grading';
import type { School } from '../school';
import type { EndpointName, InputOf, OutputOf, ParamsOf } from './endpoints';

export interface Backend extends School {
  sessions: Sessions;
  grader: Pick<Grader, 'grade' | 'compile'>;
  /** Says that there is something new to grade. */
  wakeQueue(): void;
  demoAccounts: DemoAccount[];
}

/** Who may call a route. The last four are roles in the course that the path names. */
export type Access = 'anyone' | 'signed-in' | 'member' | 'student' | 'staff' | 'instructor';

interface InCourse {
  account: Account;
  courseId: string;
  member: Member;
  /** Writes to the course, in the caller's name. */
  change<T>(work: (change: CourseChanging) => Promise<T>): Promise<T>;
}

export interface Callers {
  anyone: { account: Account | null };
  'signed-in': { account: Account };
  member: InCourse;
  student: InCourse & { studentId: string };
  staff: InCourse;
  instructor: InCourse;
}

export interface Exchange {
  backend: Backend;
  headers: Headers;
  /** The client's IP address. */
  address: string;
  /** The site's, as the browser sees it. */
  origin: string;
  setCookies(cookies: Cookies): void;
}

export interface Route {
  name: EndpointName;
  access: Access;
  schema: z.ZodType | null;
  /**
   * `course`: the answer changes only with the course's revision, so a poll can be told "not modified" without working
   * it out.
   */
  cache?: 'course';
  handle(request: never): Promise<unknown>;
}

/** Ties a handler to its endpoint's types. No route exists without saying who may call it. */
export function route<Name extends EndpointName, Who extends Access>(
  name: Name,
  access: Who,
  schema: InputOf<Name> extends undefined ? null : z.ZodType<InputOf<Name>>,
  handle: (
    request: Exchange & Callers[Who] & { input: InputOf<Name>; params: ParamsOf<Name> },
  ) => Promise<OutputOf<Name> extends null ? unknown : OutputOf<Name>>,
): Route {
  return { name, access, schema, handle };
}

export const cachedByCourse = (plain: Route): Route => ({ ...plain, cache: 'course' });
