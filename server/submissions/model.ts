import type { Call, Compiled, Disk, Problem, Source } from '@/sandbox-runtime/protocol/program';
import type { CheckResult } from '@/sandbox-runtime/protocol/results';

export interface SubmitRequest {
  /** Random, made once for each press of Submit. Sending it again gives the same attempt. */
  requestId: string;
  labId: string;
  exerciseId: string;
  source: Source;
}

/** `error`: the server could not grade it, which is no fault of the student's. A regrade tries again. */
export type Verdict = 'pending' | 'passed' | 'failed' | 'error';

export interface SubmissionSummary {
  id: string;
  studentId: string;
  labId: string;
  exerciseId: string;
  /** Counts from 1 for each student and exercise. */
  attempt: number;
  submittedAt: number;
  late: boolean;
  verdict: Verdict;
}

export interface Results {
  /** The compiler's errors and warnings. */
  problems: Problem[];
  checks: CheckResult[];
  /** Null when there are none, or they did not run: they run once all the other checks pass. */
  hidden: {
    passed: number;
    total: number;
    /** Null for students: a hidden check's name, message and recording would give its inputs away. */
    checks: CheckResult[] | null;
  } | null;
}

export interface Submission extends SubmissionSummary {
  source: Source;
  /** Null until graded. */
  results: Results | null;
  gradedAt: number | null;
  /** While pending: about how many submissions will be graded first. */
  ahead: number | null;
}

export interface RegradeRequest {
  labId: string;
  exerciseId?: string;
  studentId?: string;
}

/** All that a sandbox needs to run a student's code, so that a tutor's phone need not load the compiler. */
export interface RunnableProgram {
  compiled: Compiled;
  call?: Call;
  disk: Disk;
}
