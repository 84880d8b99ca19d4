// The tables as the newest migration leaves them. Times are milliseconds since 1970, except in better-auth's tables.
import type { Generated, Kysely, Selectable } from 'kysely';
import type { CallOutcome, MarkOutcome } from '../checkpoints/model';
import type { HistoryAction, LabSettings, StaffRole } from '../courses/model';
import type { ScoreItem } from '../gradebook/model';
import type { StudentStatus } from '../rosters/model';
import type { Verdict } from '../submissions/model';

/** SQLite has no booleans. */
export type Flag = 0 | 1;
export const flag = (value: boolean): Flag => (value ? 1 : 0);

type JsonText = string;
type IsoTime = string;

interface OfStudentAndLab {
  courseId: string;
  studentId: string;
  labId: string;
}

export interface Tables {
  dataFormat: { version: number };
  settings: { name: string; value: string };
  rateLimits: { key: string; count: number; resetAt: number };

  user: { id: string; name: string; email: string; createdAt: IsoTime; updatedAt: IsoTime; canCreateCourses: Flag };
  session: { id: string; userId: string; token: string; expiresAt: IsoTime };
  account: {
    id: string;
    accountId: string;
    providerId: string;
    userId: string;
    password: string;
    createdAt: IsoTime;
    updatedAt: IsoTime;
  };
  /** One-time links. Using one deletes it. */
  links: {
    id: string;
    code: string;
    kind: 'setup' | 'staff' | 'student' | 'reset';
    courseId: string | null;
    role: StaffRole | null;
    note: string | null;
    studentId: string | null;
    /** Whose password a reset link sets. */
    userId: string | null;
    /** Null for a link that the command line made. */
    issuerId: string | null;
    expiresAt: number | null;
  };

  /** `revision` rises with every change to anything in the course. */
  courses: { id: string; title: string; joinCode: string; joinOpen: Flag; revision: number; createdAt: number };
  staff: { courseId: string; userId: string; role: StaffRole };
  courseLabs: Omit<LabSettings, 'autoSignOff' | 'solutionsReleased'> & {
    courseId: string;
    labId: string;
    autoSignOff: Flag;
    solutionsReleased: Flag;
    /** The lab as last seen, so that grades outlive its content. */
    outline: JsonText;
  };
  students: {
    id: string;
    courseId: string;
    userId: string | null;
    status: StudentStatus;
    dropped: Flag;
    name: string;
    institutionId: string | null;
    email: string | null;
    section: string | null;
    sortName: string | null;
    canvasId: string | null;
    login: string | null;
    revision: Generated<number>;
  };
  events: {
    id: Generated<number>;
    courseId: string;
    studentId: string | null;
    actorId: string | null;
    actorName: string | null;
    action: HistoryAction;
    summary: string;
    at: number;
  };

  drafts: {
    userId: string;
    key: string;
    revision: number;
    savedAt: number;
    tabId: string | null;
    tabSave: number | null;
    size: number;
    source: JsonText;
  };
  draftCopies: { id: Generated<number>; userId: string; key: string; savedAt: number; source: JsonText };

  /** Kept narrow, because the gradebook reads them all. */
  submissions: OfStudentAndLab & {
    id: string;
    exerciseId: string;
    requestId: string;
    attempt: number;
    submittedAt: number;
    seed: number;
    verdict: Verdict;
    /** The grading that gave the verdict, or 0. */
    round: number;
    /** The names of the checks that failed. */
    failures: JsonText;
  };
  submissionSources: { submissionId: string; source: JsonText };
  /** The grading queue. Round 1 is made by Submit, and each later one by a regrade. */
  gradingJobs: {
    submissionId: string;
    round: number;
    studentId: string;
    /** Lower goes first. */
    turn: number;
    queuedAt: number;
    tries: number;
    /** Names the one try that may record a result. */
    lease: string | null;
    /** Until then no server takes the job. */
    heldUntil: number;
  };
  /** A job becomes one of these in the transaction that deletes it. Without `reports`, it could not be graded. */
  gradings: { submissionId: string; round: number; gradedAt: number; reports: JsonText | null };

  calls: OfStudentAndLab & {
    id: string;
    /** Its order in the course's queue. */
    ticket: number;
    /** Null when the call is for help. */
    checkpoint: number | null;
    exerciseId: string | null;
    seat: string;
    note: string;
    calledAt: number;
    tutorId: string | null;
    claimedAt: number | null;
    closedAt: number | null;
    outcome: CallOutcome | null;
    comment: string | null;
  };
  marks: OfStudentAndLab & {
    checkpoint: number;
    outcome: MarkOutcome;
    comment: string;
    /** Null for an automatic sign-off. */
    markerId: string | null;
    at: number;
  };
  extensions: OfStudentAndLab & { dueAt: number };
  /** Null `points` excuse the item. */
  overrides: OfStudentAndLab & { item: ScoreItem; points: number | null; reason: string; byId: string; at: number };
}

/** The database, or a transaction on it. */
export type Db = Kysely<Tables>;
export type Row<Table extends keyof Tables> = Selectable<Tables[Table]>;
export type Dialect = 'sqlite' | 'postgres';
