import type { Role, StaffRole } from '../courses/model';

export interface Account {
  id: string;
  name: string;
  email: string;
  canCreateCourses: boolean;
}

export interface Membership {
  courseId: string;
  title: string;
  role: Role;
  /** The labs that the course has chosen. Only these take submissions and calls. */
  labIds: string[];
}

export interface DemoAccount {
  role: Role;
  email: string;
  password: string;
}

/** Who is asking. A visitor has no account and no courses. */
export interface Viewer {
  account: Account | null;
  /** Newest first. */
  courses: Membership[];
  /** Empty unless the site was started with `--demo`. */
  demoAccounts: DemoAccount[];
}

export interface SignInRequest {
  email: string;
  password: string;
  /** Stay signed in for 30 days. Otherwise the session ends with the browser, or after a day. */
  remember?: boolean;
}

export interface NewAccount {
  name: string;
  email: string;
  password: string;
}

/** What a course code, or the code in a link, is good for. */
export type CodePurpose =
  | { kind: 'setup' }
  | { kind: 'course'; courseTitle: string }
  | { kind: 'student'; courseTitle: string; name: string; email: string | null }
  | { kind: 'staff'; courseTitle: string; role: StaffRole }
  | { kind: 'reset'; name: string; email: string };

export interface JoinRequest {
  /** Any code but a reset link's. */
  code: string;
  /** Creates this account and signs it in. Left out by someone who is signed in already. */
  account?: NewAccount;
  /** With a course code: the id that the student says is theirs. It counts once an instructor confirms it. */
  institutionId?: string;
}

export interface Joined {
  /** Null after setup. */
  courseId: string | null;
}

export interface Link {
  /** From the site's root, such as `/join?code=…`. */
  path: string;
  expiresAt: number | null;
}
