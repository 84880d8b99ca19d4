import type { Dialect } from '../schema';

/** Released migrations never change: add the next format instead. */
export function format1(dialect: Dialect): string[] {
  const [serial, time, boolean] =
    dialect === 'sqlite'
      ? ['integer primary key autoincrement', 'text', 'integer']
      : ['bigserial primary key', 'timestamptz', 'boolean'];
  const stamps = `"createdAt" ${time} not null, "updatedAt" ${time} not null`;
  const user = 'text not null references "user" (id)';
  const course = '"courseId" text not null references courses (id)';
  const studentAndLab = `${course}, "studentId" text not null references students (id), "labId" text not null`;
  const submission = '"submissionId" text not null references submissions (id)';

  return [
    `create table settings (name text primary key, value text not null)`,
    `create table "rateLimits" (key text primary key, count integer not null, "resetAt" bigint not null)`,

    // These four are better-auth's.
    `create table "user" (
      id text primary key, name text not null, email text not null unique,
      "emailVerified" ${boolean} not null default false, image text, ${stamps}, "canCreateCourses" integer not null)`,
    `create table session (
      id text primary key, "userId" ${user}, token text not null unique, "expiresAt" ${time} not null,
      "ipAddress" text, "userAgent" text, ${stamps})`,
    `create index session_by_user on session ("userId")`,
    `create table account (
      id text primary key, "accountId" text not null, "providerId" text not null, "userId" ${user}, password text,
      "accessToken" text, "refreshToken" text, "idToken" text, scope text,
      "accessTokenExpiresAt" ${time}, "refreshTokenExpiresAt" ${time}, ${stamps})`,
    `create index account_by_user on account ("userId")`,
    `create table verification (
      id text primary key, identifier text not null, value text not null, "expiresAt" ${time} not null, ${stamps})`,

    `create table courses (
      id text primary key, title text not null, "joinCode" text not null unique, "joinOpen" integer not null,
      revision integer not null, "createdAt" bigint not null)`,
    `create table staff (${course}, "userId" ${user}, role text not null, primary key ("userId", "courseId"))`,
    `create table "courseLabs" (
      ${course}, "labId" text not null, "dueAt" bigint, "latePenalty" double precision not null,
      scoring text not null, "checkpointPoints" double precision not null, "autoSignOff" integer not null,
      "solutionsReleased" integer not null, outline text not null, primary key ("courseId", "labId"))`,
    `create table students (
      id text primary key, ${course}, "userId" text references "user" (id), status text not null,
      dropped integer not null, name text not null, "institutionId" text, email text, section text,
      "sortName" text, "canvasId" text, login text, revision integer not null default 0, unique ("userId", "courseId"))`,
    `create index students_by_course on students ("courseId")`,
    `create table links (
      id text primary key, code text not null unique, kind text not null, "courseId" text references courses (id),
      role text, note text, "studentId" text unique references students (id), "userId" text references "user" (id),
      "issuerId" text references "user" (id), "expiresAt" bigint)`,
    `create table events (
      id ${serial}, ${course}, "studentId" text references students (id), "actorId" text references "user" (id),
      "actorName" text, action text not null, summary text not null, at bigint not null)`,
    `create index events_by_course on events ("courseId", id)`,
    `create index events_by_student on events ("studentId")`,

    `create table drafts (
      "userId" ${user}, key text not null, revision integer not null, "savedAt" bigint not null, "tabId" text,
      "tabSave" integer, size integer not null, source text not null, primary key ("userId", key))`,
    `create table "draftCopies" (
      id ${serial}, "userId" ${user}, key text not null, "savedAt" bigint not null, source text not null)`,
    `create index draft_copies_by_draft on "draftCopies" ("userId", key)`,

    `create table submissions (
      id text primary key, ${studentAndLab}, "exerciseId" text not null, "requestId" text not null,
      attempt integer not null, "submittedAt" bigint not null, seed integer not null, verdict text not null,
      round integer not null, failures text not null,
      unique ("studentId", "requestId"), unique ("studentId", "labId", "exerciseId", attempt))`,
    `create index submissions_for_scores
      on submissions ("courseId", "labId", "studentId", "exerciseId", verdict, "submittedAt")`,
    `create table "submissionSources" (${submission} primary key, source text not null)`,
    `create table "gradingJobs" (
      ${submission}, round integer not null, "studentId" text not null references students (id),
      turn integer not null, "queuedAt" bigint not null, tries integer not null, lease text,
      "heldUntil" bigint not null, primary key ("submissionId", round))`,
    `create index jobs_in_order on "gradingJobs" (turn, "queuedAt")`,
    `create index jobs_by_student on "gradingJobs" ("studentId")`,
    `create table gradings (
      ${submission}, round integer not null, "gradedAt" bigint not null, reports text,
      primary key ("submissionId", round))`,

    `create table calls (
      id text primary key, ${studentAndLab}, ticket integer not null, checkpoint integer, "exerciseId" text,
      seat text not null, note text not null, "calledAt" bigint not null, "tutorId" text references "user" (id),
      "claimedAt" bigint, "closedAt" bigint, outcome text, comment text)`,
    `create unique index one_open_call on calls ("studentId") where "closedAt" is null`,
    `create index open_calls on calls ("courseId", ticket) where "closedAt" is null`,
    `create index calls_by_student on calls ("studentId", ticket)`,
    `create table marks (
      ${studentAndLab}, checkpoint integer not null, outcome text not null, comment text not null,
      "markerId" text references "user" (id), at bigint not null, primary key ("studentId", "labId", checkpoint))`,
    `create index marks_by_course on marks ("courseId", "labId")`,
    `create table extensions (${studentAndLab}, "dueAt" bigint not null, primary key ("studentId", "labId"))`,
    `create table overrides (
      ${studentAndLab}, item text not null, points double precision, reason text not null, "byId" ${user},
      at bigint not null, primary key ("studentId", "labId", item))`,
  ];
}
