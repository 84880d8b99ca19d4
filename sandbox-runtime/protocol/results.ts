import type { Patch } from './patches';
import type { Problem } from './program';
import type { NodeId } from './props';

/** One thing a checker did, and all that the program showed and printed in answer. */
export interface Step {
  /** As a heading: "Press Button 2". */
  description: string;
  target?: NodeId;
  patches: Patch[];
  output: string;
  problems: Problem[];
  /** A fresh program starts here, on an empty desktop. */
  launch?: boolean;
}

/** A run that can be watched again without its source. */
export interface Recording {
  steps: Step[];
}

export interface CheckResult {
  name: string;
  passed: boolean;
  /** For a failure: what was done, what was expected and what happened. */
  message?: string;
  /** The program's error, where that is why the check failed. */
  problem?: Problem;
  /** Present when asked for. A failed check failed at the last step. */
  recording?: Recording;
}

export interface Report {
  passed: boolean;
  /** Empty when the program did not compile. */
  checks: CheckResult[];
  /** The compiler's errors and warnings. */
  problems: Problem[];
}
