// The whole API as types, for the routes and the pages alike. Times are milliseconds since 1970. docs/api.md says who
// may call what.
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { CodePurpose, Joined, JoinRequest, Link, SignInRequest, Viewer } from '../accounts/model';
import type {
  CallRequest,
  ExerciseWork,
  FinishCallRequest,
  MarkRequest,
  StudentPulse,
  TutorCall,
} from '../checkpoints/model';
import type {
  Course,
  CourseChange,
  HistoryEvent,
  LabOutline,
  LabSettings,
  Staff,
  StaffInvitation,
  StaffRole,
} from '../courses/model';
import type { DraftState, SavedDraft, SaveDraftRequest } from '../drafts/model';
import type {
  ExportSummary,
  Gradebook,
  LabGrid,
  LabInsights,
  OverrideRequest,
  Progress,
  StudentHistory,
} from '../gradebook/model';
import type {
  Confirmation,
  Identity,
  ListedStudent,
  RosterChanges,
  RosterImport,
  RosterPreview,
  RosterUpload,
  Student,
} from '../rosters/model';
import type {
  RegradeRequest,
  Results,
  RunnableProgram,
  Submission,
  SubmissionSummary,
  SubmitRequest,
} from '../submissions/model';

/** `input` is the JSON body or, for GET, the query. An `output` of `null` is sent as JSON's `null`. */
interface Endpoint<Input, Output> {
  input: Input;
  output: Output;
}

/** Sent as a download, not as JSON. */
export interface CsvFile {
  fileName: string;
  csv: string;
}

/** By method and path under `/api`. */
export interface Endpoints {
  /** Answers once the site is ready, and as long as its database does. */
  'GET /health': Endpoint<undefined, { status: 'ok' }>;

  'GET /me': Endpoint<undefined, Viewer>;
  'PATCH /me': Endpoint<{ name: string }, null>;
  'PUT /me/password': Endpoint<{ currentPassword: string; password: string }, null>;
  'POST /sign-in': Endpoint<SignInRequest, Viewer>;
  'POST /sign-out': Endpoint<undefined, null>;
  'POST /look-up-code': Endpoint<{ code: string }, CodePurpose>;
  'POST /join': Endpoint<JoinRequest, Joined>;
  'POST /reset-password': Endpoint<{ code: string; password: string }, null>;

  /** A key is the page's path without its first slash: `labs/<lab>/<exercise>`, `recipes/<recipe>`, `playground`. */
  'GET /drafts/:key': Endpoint<undefined, DraftState>;
  'PUT /drafts/:key': Endpoint<SaveDraftRequest, SavedDraft>;

  'GET /labs': Endpoint<undefined, LabOutline[]>;
  'POST /courses': Endpoint<{ title: string; labIds?: string[] }, Course>;
  'GET /courses/:courseId': Endpoint<undefined, Course>;
  'PATCH /courses/:courseId': Endpoint<CourseChange, Course>;
  /** Adds the lab, or changes the settings that are given. */
  'PUT /courses/:courseId/labs/:labId': Endpoint<Partial<LabSettings>, Course>;
  'DELETE /courses/:courseId/labs/:labId': Endpoint<undefined, Course>;
  /** 200 events, newest first. `before` is the id of the last one that you have. */
  'GET /courses/:courseId/history': Endpoint<{ before?: number }, HistoryEvent[]>;

  'GET /courses/:courseId/staff': Endpoint<undefined, Staff>;
  'PUT /courses/:courseId/staff/:userId': Endpoint<{ role: StaffRole }, null>;
  'DELETE /courses/:courseId/staff/:userId': Endpoint<undefined, null>;
  'POST /courses/:courseId/staff-invitations': Endpoint<{ role: StaffRole; note?: string }, StaffInvitation>;
  'DELETE /courses/:courseId/staff-invitations/:invitationId': Endpoint<undefined, null>;

  'POST /courses/:courseId/roster/preview': Endpoint<RosterUpload, RosterPreview>;
  'POST /courses/:courseId/roster/apply': Endpoint<RosterImport, RosterChanges>;
  'GET /courses/:courseId/invitations.csv': Endpoint<undefined, CsvFile>;
  'POST /courses/:courseId/confirmations': Endpoint<{ confirmations: Confirmation[] }, null>;
  'GET /courses/:courseId/students': Endpoint<undefined, ListedStudent[]>;
  'POST /courses/:courseId/students': Endpoint<Pick<Identity, 'name'> & Partial<Identity>, Student>;
  'PATCH /courses/:courseId/students/:studentId': Endpoint<Partial<Identity> & { dropped?: boolean }, Student>;
  /** Replaces a personal invitation. */
  'POST /courses/:courseId/students/:studentId/invitation': Endpoint<undefined, Link>;
  /** Frees a roster entry that the wrong person took. The account keeps its work, as an unconfirmed student. */
  'POST /courses/:courseId/students/:studentId/unlink': Endpoint<undefined, null>;
  'POST /courses/:courseId/students/:studentId/reset-link': Endpoint<undefined, Link>;

  'POST /courses/:courseId/submissions': Endpoint<SubmitRequest, Submission>;
  /** The student's own, newest first. */
  'GET /courses/:courseId/submissions': Endpoint<{ labId?: string; exerciseId?: string }, SubmissionSummary[]>;
  'GET /courses/:courseId/submissions/:submissionId': Endpoint<undefined, Submission>;
  /** Runs the checks again with the submission's seed, and gives each its recording. The grade stays. */
  'POST /courses/:courseId/submissions/:submissionId/replay': Endpoint<undefined, Results>;
  'POST /courses/:courseId/regrade': Endpoint<RegradeRequest, { queued: number }>;
  'GET /courses/:courseId/labs/:labId/exercises/:exerciseId/solution': Endpoint<undefined, Source>;
  'POST /courses/:courseId/labs/:labId/exercises/:exerciseId/compile': Endpoint<{ source: Source }, RunnableProgram>;

  'GET /courses/:courseId/pulse': Endpoint<undefined, StudentPulse>;
  /** Calls a tutor. Calling again changes the open call and keeps its place. */
  'PUT /courses/:courseId/call': Endpoint<CallRequest, StudentPulse>;
  'DELETE /courses/:courseId/call': Endpoint<undefined, StudentPulse>;
  /** Waiting and claimed calls, oldest first. */
  'GET /courses/:courseId/queue': Endpoint<undefined, TutorCall[]>;
  'DELETE /courses/:courseId/queue': Endpoint<undefined, null>;
  /** Claims whoever has waited longest. */
  'POST /courses/:courseId/queue/next': Endpoint<undefined, TutorCall | null>;
  'GET /courses/:courseId/calls/:callId': Endpoint<undefined, TutorCall>;
  'POST /courses/:courseId/calls/:callId/claim': Endpoint<undefined, TutorCall>;
  /** Puts a claimed call back in its place. */
  'POST /courses/:courseId/calls/:callId/release': Endpoint<undefined, TutorCall>;
  'POST /courses/:courseId/calls/:callId/finish': Endpoint<FinishCallRequest, TutorCall>;
  'GET /courses/:courseId/students/:studentId/labs/:labId/work': Endpoint<undefined, ExerciseWork[]>;
  'PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint': Endpoint<MarkRequest, null>;
  'DELETE /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint': Endpoint<undefined, null>;

  'GET /courses/:courseId/progress': Endpoint<undefined, Progress>;
  'GET /courses/:courseId/students/:studentId': Endpoint<undefined, StudentHistory>;
  /** Null removes the extension. */
  'PUT /courses/:courseId/students/:studentId/labs/:labId/extension': Endpoint<{ dueAt: number | null }, null>;
  'PUT /courses/:courseId/students/:studentId/labs/:labId/override': Endpoint<OverrideRequest, null>;
  'GET /courses/:courseId/gradebook': Endpoint<undefined, Gradebook>;
  'GET /courses/:courseId/labs/:labId/grid': Endpoint<undefined, LabGrid>;
  'GET /courses/:courseId/labs/:labId/insights': Endpoint<undefined, LabInsights>;
  'GET /courses/:courseId/exports': Endpoint<undefined, ExportSummary[]>;
  /** `format` is an `ExportFormat`. Without `labId`, all labs. */
  'GET /courses/:courseId/exports/:format': Endpoint<{ labId?: string }, CsvFile>;
}

export type EndpointName = keyof Endpoints;
export type InputOf<Name extends EndpointName> = Endpoints[Name]['input'];
export type OutputOf<Name extends EndpointName> = Endpoints[Name]['output'];

type ParamNames<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamNames<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

/** The `:names` in an endpoint's path. */
export type ParamsOf<Name extends EndpointName> = Record<ParamNames<Name>, string>;

export type ErrorCode =
  'invalid' | 'signed-out' | 'forbidden' | 'not-found' | 'conflict' | 'too-large' | 'too-many' | 'unavailable';

/** The body of every answer that is not a success. */
export interface ErrorBody {
  error: {
    code: ErrorCode;
    /** Fit to show as it is. */
    message: string;
    /** The input at fault, such as `account.email`. */
    field?: string;
  };
}
