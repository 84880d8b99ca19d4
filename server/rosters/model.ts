import type { Link } from '../accounts/model';

/** Who a student is to their institution. */
export interface Identity {
  name: string;
  institutionId: string | null;
  email: string | null;
  section: string | null;
}

/**
 * - `invited`: on the roster, and no account has taken the entry yet.
 * - `unconfirmed`: joined by course code. Name, id and email are only what the student typed.
 * - `joined`: took a personal invitation, or was confirmed by an instructor.
 */
export type StudentStatus = 'invited' | 'unconfirmed' | 'joined';

export interface Student extends Identity {
  id: string;
  status: StudentStatus;
  /** Out of the course, with all work kept. */
  dropped: boolean;
}

export interface ListedStudent extends Student {
  /** The email address that the student signs in with. */
  accountEmail: string | null;
  /** The personal invitation of an `invited` student. Only instructors get it. */
  invitation: Link | null;
  /** For an `unconfirmed` student: the `invited` entry with the id or email that they typed. */
  suggestedEntryId: string | null;
}

export interface Confirmation {
  /** An `unconfirmed` student. */
  studentId: string;
  /** The `invited` entry that they really are, or null to accept the id and email that they typed. */
  entryId: string | null;
}

/** An identity, with what a gradebook export needs to be matched by the system that the roster came from. */
export interface RosterEntry extends Identity {
  /** "Last, First", where the roster tells them apart. */
  sortName: string | null;
  /** Canvas's own `ID`. */
  canvasId: string | null;
  /** Canvas's `SIS Login ID`, or the user name in Blackboard or Moodle. */
  login: string | null;
}

export interface RosterRow extends RosterEntry {
  line: number;
}

export interface RosterProblem {
  line: number;
  message: string;
}

export type RosterField =
  'name' | 'firstName' | 'lastName' | 'institutionId' | 'email' | 'section' | 'canvasId' | 'login';

export interface RosterLayout {
  /** Which column holds what, counting from 0. */
  columns: Partial<Record<RosterField, number>>;
  /** The line of the headings. Students come after it; 0 when there are no headings. */
  headerLine: number;
}

export interface RosterUpload {
  content: { text: string } | { base64: string };
  /** Left out to have the columns told from their headings. */
  layout?: RosterLayout;
}

export interface RosterChanges {
  added: RosterRow[];
  /** `before.dropped` means that the student is taken back. */
  updated: { before: Student; after: RosterRow }[];
  unchanged: number;
  /** On the course's roster and not in the file. */
  missing: Student[];
  /** Rows that are left out, by line. */
  problems: RosterProblem[];
}

/** The first rows of a file, for asking which column is which. */
export type RosterSample = { line: number; cells: string[] }[];

export type RosterPreview =
  | { kind: 'ready'; layout: RosterLayout; sample: RosterSample; changes: RosterChanges; fingerprint: string }
  /** `layout` is as much as could be told. */
  | { kind: 'unclear'; layout: RosterLayout; sample: RosterSample; reason: string };

export interface RosterImport extends RosterUpload {
  /** The preview's. The import is refused if it would now do something else. */
  fingerprint: string;
  dropMissing: boolean;
}
