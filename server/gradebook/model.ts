import type { Mark, TutorCall } from '../checkpoints/model';
import type { CourseLab, HistoryEvent } from '../courses/model';
import type { Student } from '../rosters/model';
import type { SubmissionSummary } from '../submissions/model';

/** What an override applies to: the whole lab, `exercise:<id>` or `checkpoint:<number>`. */
export type ScoreItem = 'lab' | `exercise:${string}` | `checkpoint:${number}`;

export interface Override {
  points: number | 'excused';
  /** The student sees it. */
  reason: string;
  byName: string;
  at: number;
}

export interface OverrideRequest {
  item: ScoreItem;
  /** Null undoes the override. */
  points: number | 'excused' | null;
  reason?: string;
}

export interface Points {
  earned: number;
  /** 0 for what is excused or does not count. */
  possible: number;
}

export interface ExerciseScore extends Points {
  exerciseId: string;
  /** `pending`: not passed, and an attempt waits for the grader. */
  status: 'untried' | 'pending' | 'failed' | 'passed';
  attempts: number;
  /** When the first passing attempt was submitted. */
  passedAt: number | null;
  /** The first pass came after the due date or, without a pass, the last attempt did. */
  late: boolean;
  override: Override | null;
}

export interface CheckpointScore extends Points {
  number: number;
  /** All its exercises are passed or excused. */
  ready: boolean;
  mark: Mark | null;
  late: boolean;
  override: Override | null;
}

export interface LabScore extends Points {
  labId: string;
  /** The student's own, with any extension. */
  dueAt: number | null;
  extended: boolean;
  excused: boolean;
  /** There is an attempt, a mark or an override. */
  started: boolean;
  exercises: ExerciseScore[];
  checkpoints: CheckpointScore[];
  override: Override | null;
}

export interface Progress {
  student: Student;
  labs: CourseLab[];
  /** In the order of `labs`. */
  scores: LabScore[];
  total: Points;
  /** The latest 100, newest first, with the tutors' comments. */
  calls: TutorCall[];
}

export interface StudentHistory extends Progress {
  /** Newest first. */
  submissions: SubmissionSummary[];
  events: HistoryEvent[];
}

export interface LabGrid {
  lab: CourseLab;
  rows: { student: Student; score: LabScore }[];
}

export type LabTotal = Pick<LabScore, 'labId' | 'earned' | 'possible' | 'excused' | 'started'>;

export interface Gradebook {
  labs: CourseLab[];
  rows: { student: Student; labs: LabTotal[]; total: Points }[];
}

export interface ExerciseInsight {
  exerciseId: string;
  /** Numbers of students. */
  tried: number;
  passed: number;
  /** Commonest first. `students` ever failed the check; `stillFailing` have not passed, and failed it last time. */
  failures: { check: string; students: number; stillFailing: number }[];
}

export interface StuckStudent {
  studentId: string;
  name: string;
  exerciseId: string;
  attempts: number;
  firstAttemptAt: number;
  lastAttemptAt: number;
  /** The first check that the last attempt failed. */
  check: string;
}

export interface LabInsights {
  exercises: ExerciseInsight[];
  /** Most attempts first. */
  stuck: StuckStudent[];
  /** The lab's submissions that wait to be graded or regraded, and those that the server could not grade. */
  grading: { waiting: number; errors: number };
}

export type ExportFormat = 'canvas' | 'moodle' | 'plain';

export interface ExportSummary {
  format: ExportFormat;
  students: number;
  /** For Moodle: the column to match students by. */
  matchBy: string | null;
  leftOut: { studentId: string; name: string; reason: string }[];
}
