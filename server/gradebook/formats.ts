// The three gradebook files, as rows of cells. Nothing here reads a database or a clock.
import { timeText } from '../courses/change';
import type { CourseLab } from '../courses/model';
import type { Identifier, KnownStudent } from '../rosters/diff';
import type { Cell } from './csv';
import type { ExportFormat, LabScore, Override, Points } from './model';
import { exportedGrade, fullPoints } from './score';

export interface Format {
  /** The column that the other system must match students by, where it asks. */
  matchBy: string | null;
  /** Why a student cannot be in the file, or null. */
  objection(student: KnownStudent): string | null;
  headings(labs: CourseLab[]): Cell[][];
  labCells(score: LabScore, lab: CourseLab): Cell[];
  row(student: KnownStudent, labCells: Cell[], total: Points): Cell[];
}

/** Otherwise a student could overwrite a classmate's grades by typing their id. */
const unconfirmed = ({ status }: KnownStudent): string | null =>
  status === 'unconfirmed' ? 'Joined by course code, and you have not yet confirmed who they are.' : null;

/** Labs may share a title, but columns are told apart by their headings. */
const titleOf = (lab: CourseLab, labs: CourseLab[]): string =>
  labs.some((other) => other !== lab && other.title === lab.title) ? `${lab.title} [${lab.id}]` : lab.title;

/** Canvas ignores a column named like its totals, and takes a number in brackets for an assignment's id. */
const canvasHeading = (title: string): string =>
  title.replace(/\b(current|final) (?=score|points|grade)/gi, '$1-').replace(/\((\d+)\)$/, '[$1]');

function canvas(now: number): Format {
  return {
    matchBy: null,
    objection: unconfirmed,
    headings: (labs) => [
      [
        'Student',
        'ID',
        'SIS User ID',
        'SIS Login ID',
        'Section',
        ...labs.map((lab) => canvasHeading(titleOf(lab, labs))),
      ],
      ['Points Possible', null, null, null, null, ...labs.map(fullPoints)],
    ],
    labCells(score, lab) {
      const grade = exportedGrade(lab, score, now);
      return [grade === 'excused' ? 'EX' : grade];
    },
    row: ({ name, sortName, canvasId, institutionId, login, email, section }, grades) => [
      sortName ?? name,
      canvasId,
      institutionId === canvasId ? null : institutionId,
      login ?? email,
      section,
      ...grades,
    ],
  };
}

const MOODLE_IDENTIFIERS = [
  { heading: 'ID number', field: 'institutionId' },
  { heading: 'Email address', field: 'email' },
  { heading: 'Username', field: 'login' },
] as const;

/** One blank identifier aborts Moodle's import, so only those that every row has are written. */
function moodle(now: number, students: KnownStudent[]): Format {
  const eligible = students.filter((student) => !unconfirmed(student));
  // Where a Canvas roster had no id of the institution's, Canvas's own stands in, and it would mean someone else here.
  const has = (student: KnownStudent, field: Identifier): boolean =>
    student[field] !== null && student[field] !== student.canvasId;
  const having = ({ field }: (typeof MOODLE_IDENTIFIERS)[number], among = eligible): KnownStudent[] =>
    among.filter((student) => has(student, field));
  const key = MOODLE_IDENTIFIERS.reduce((best, next) => (having(next).length > having(best).length ? next : best));
  const written = having(key);
  const identifiers = MOODLE_IDENTIFIERS.filter((one) => having(one, written).length === written.length);
  return {
    matchBy: key.heading,
    objection: (student) => unconfirmed(student) ?? (has(student, key.field) ? null : `Has no “${key.heading}”.`),
    headings: (labs) => [
      [...identifiers.map(({ heading }) => heading), 'Name', ...labs.map((lab) => titleOf(lab, labs))],
    ],
    labCells(score, lab) {
      const grade = exportedGrade(lab, score, now);
      return [grade === 'excused' ? null : grade];
    },
    row: (student, grades) => [...identifiers.map(({ field }) => student[field]), student.name, ...grades],
  };
}

const pointsCell = ({ earned, override }: Points & { override: Override | null }): Cell =>
  override?.points === 'excused' ? 'EX' : earned;

function notes(state: string, { late, override }: { late?: boolean; override: Override | null }): string {
  const changed = override && `${override.points === 'excused' ? 'excused' : 'score set'} by ${override.byName}`;
  return [state, late && 'late', changed].filter(Boolean).join(', ');
}

function plainHeadings(lab: CourseLab, title: string): string[] {
  const columns = (name: string, ...details: string[]): string[] =>
    details.map((detail) => `${title}: ${name} ${detail}`);
  return [
    ...columns('lab', 'points', 'out of', 'notes'),
    ...lab.exercises.flatMap(({ id }) => columns(id, 'points', 'status', 'attempts', 'passed at')),
    ...lab.checkpoints.flatMap(({ number }) =>
      columns(`checkpoint ${number}`, 'points', 'status', 'marked by', 'marked at'),
    ),
  ];
}

function plain(): Format {
  return {
    matchBy: null,
    objection: () => null,
    headings: (labs) => [
      [
        'Name',
        'ID',
        'Email',
        'Section',
        'Status',
        'Total',
        'Out of',
        ...labs.flatMap((lab) => plainHeadings(lab, titleOf(lab, labs))),
      ],
    ],
    labCells: (score) => [
      score.excused ? 'EX' : score.earned,
      score.possible,
      notes(score.extended && score.dueAt ? `extended to ${timeText(score.dueAt)}` : '', score),
      ...score.exercises.flatMap((exercise) => [
        pointsCell(exercise),
        notes(exercise.status, exercise),
        exercise.attempts,
        exercise.passedAt && timeText(exercise.passedAt),
      ]),
      ...score.checkpoints.flatMap(({ mark, ...checkpoint }) => [
        pointsCell(checkpoint),
        notes(mark?.outcome.replace('-', ' ') ?? '', checkpoint),
        mark && (mark.markerName ?? 'automatic'),
        mark && timeText(mark.at),
      ]),
    ],
    row: ({ name, institutionId, email, section, status }, cells, total) => [
      name,
      institutionId,
      email,
      section,
      status,
      total.earned,
      total.possible,
      ...cells,
    ],
  };
}

export const FORMATS: Record<ExportFormat, (now: number, students: KnownStudent[]) => Format> = {
  canvas,
  moodle,
  plain,
};
