import type { Draft } from '../drafts/model';
import type { Submission } from '../submissions/model';

export type MarkOutcome = 'signed-off' | 'sent-back';

export interface Mark {
  outcome: MarkOutcome;
  comment: string;
  /** Null for an automatic sign-off. */
  markerName: string | null;
  at: number;
}

export interface MarkRequest {
  outcome: MarkOutcome;
  /** Required for `sent-back`. */
  comment?: string;
}

export type CallReason = { kind: 'sign-off'; checkpoint: number } | { kind: 'help'; exerciseId: string | null };

export interface CallRequest {
  labId: string;
  reason: CallReason;
  seat: string;
  note?: string;
}

export type CallState =
  /** `place` counts from 1. */
  | { kind: 'waiting'; place: number }
  | { kind: 'claimed'; tutorId: string; tutorName: string; claimedAt: number }
  | { kind: 'closed'; outcome: CallOutcome; comment: string; tutorName: string | null; closedAt: number };

export type CallOutcome = MarkOutcome | 'helped' | 'absent' | 'cancelled';

export interface TutorCall {
  id: string;
  studentId: string;
  studentName: string;
  labId: string;
  reason: CallReason;
  seat: string;
  note: string;
  calledAt: number;
  state: CallState;
}

export interface FinishCallRequest {
  /** `signed-off` and `sent-back` mark the checkpoint, so they are for sign-off calls only. */
  outcome: Exclude<CallOutcome, 'cancelled'>;
  comment?: string;
}

/** What a student's page polls. */
export interface StudentPulse {
  /** The latest call, open or closed. */
  call: TutorCall | null;
  /** Changes whenever the student's progress may have: fetch that again only then. */
  revision: number;
}

/** What a tutor looks at for one exercise. */
export interface ExerciseWork {
  exerciseId: string;
  latest: Submission | null;
  /** What is in the student's editor now. */
  draft: Draft | null;
}
