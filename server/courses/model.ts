import type { Link } from '../accounts/model';

export type StaffRole = 'tutor' | 'instructor';
export type Role = 'student' | StaffRole;

/** As much of a lab as scores depend on. */
export interface LabOutline {
  id: string;
  title: string;
  exercises: { id: string; title: string; points: number }[];
  checkpoints: { number: number; title: string; exerciseIds: string[] }[];
}

export interface LabSettings {
  dueAt: number | null;
  /** The percentage that late work loses. At 0 it is only flagged. */
  latePenalty: number;
  /** What earns points. */
  scoring: 'both' | 'exercises' | 'checkpoints';
  /** What each checkpoint is worth. */
  checkpointPoints: number;
  /** Sign a checkpoint off as soon as the server has passed all its exercises. */
  autoSignOff: boolean;
  solutionsReleased: boolean;
}

export interface CourseLab extends LabOutline {
  settings: LabSettings;
  /** The content no longer has this lab. Its grades stay, and it takes no new work. */
  missing: boolean;
}

export interface Course {
  id: string;
  title: string;
  /** The asker's. */
  role: Role;
  /** Null for students. */
  joinCode: string | null;
  /** Whether the course code is accepted. Personal invitations always are. */
  joinOpen: boolean;
  labs: CourseLab[];
}

export interface CourseChange {
  title?: string;
  joinOpen?: boolean;
  /** Replace the course code, so that the old one stops working. */
  newJoinCode?: boolean;
}

export interface StaffMember {
  userId: string;
  name: string;
  email: string;
  role: StaffRole;
}

export interface StaffInvitation {
  id: string;
  role: StaffRole;
  /** Whom it is meant for. */
  note: string;
  link: Link;
}

export interface Staff {
  members: StaffMember[];
  invitations: StaffInvitation[];
}

export type HistoryAction =
  | 'course'
  | 'lab'
  | 'staff'
  | 'roster'
  | 'join'
  | 'identity'
  | 'reset-link'
  | 'extension'
  | 'override'
  | 'override-undo'
  | 'mark'
  | 'mark-undo'
  | 'call'
  | 'regrade';

/** One line of a course's audit trail. */
export interface HistoryEvent {
  id: number;
  at: number;
  /** Null for what guilab did by itself. */
  actorName: string | null;
  action: HistoryAction;
  /** What happened, as a sentence without its subject: "Signed off checkpoint 1 of Events". */
  summary: string;
  studentId: string | null;
  studentName: string | null;
}
