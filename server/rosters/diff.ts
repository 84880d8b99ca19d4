import type { RosterChanges, RosterEntry, RosterProblem, RosterRow, Student } from './model';

export type KnownStudent = Student & RosterEntry;

/** What tells students apart, most dependable first. */
export const IDENTIFIERS = ['canvasId', 'institutionId', 'email', 'login'] as const;
export type Identifier = (typeof IDENTIFIERS)[number];

const LABELS = { canvasId: 'Canvas ID', institutionId: 'id', email: 'email address', login: 'user name' };

/** Equal for two entries that share the identifier, and readable in a message: "id 00417". */
export function identifierKey(entry: Partial<RosterEntry>, field: Identifier): string | undefined {
  const value = entry[field];
  return value ? `${LABELS[field]} ${value.toLowerCase()}` : undefined;
}

const keysOf = (entry: RosterEntry): string[] => IDENTIFIERS.flatMap((field) => identifierKey(entry, field) ?? []);

export function entryOf({ name, sortName, institutionId, email, section, canvasId, login }: RosterEntry): RosterEntry {
  return { name, sortName, institutionId, email, section, canvasId, login };
}

/** A column that the file lacks erases nothing. */
function merged(before: RosterEntry, row: RosterRow): RosterRow {
  const idIsCanvasOwn = row.institutionId === row.canvasId;
  return {
    line: row.line,
    name: row.name,
    sortName: row.sortName ?? (row.name === before.name ? before.sortName : null),
    institutionId: (idIsCanvasOwn ? before.institutionId : null) ?? row.institutionId ?? before.institutionId,
    email: row.email ?? before.email,
    section: row.section ?? before.section,
    canvasId: row.canvasId ?? before.canvasId,
    login: row.login ?? before.login,
  };
}

/** Those that share their key with no other. */
function byUniqueKey<T>(items: Iterable<T>, keyOf: (item: T) => string | undefined): Map<string, T | null> {
  const index = new Map<string, T | null>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) index.set(key, index.has(key) ? null : item);
  }
  return index;
}

function match(students: KnownStudent[], rows: RosterRow[]): Map<RosterRow, KnownStudent> {
  const matches = new Map<RosterRow, KnownStudent>();
  const free = new Set(students);
  const pairBy = (
    keyOf: (entry: RosterEntry) => string | undefined,
    may: (row: RosterEntry, student: RosterEntry) => boolean = () => true,
  ): void => {
    const index = byUniqueKey(free, keyOf);
    for (const [key, row] of byUniqueKey(
      rows.filter((one) => !matches.has(one)),
      keyOf,
    )) {
      const student = index.get(key);
      if (!row || !student || !may(row, student)) continue;
      matches.set(row, student);
      free.delete(student);
    }
  };
  for (const field of IDENTIFIERS) pairBy((entry) => identifierKey(entry, field));
  // A list of emails followed by a list of ids has nothing else in common.
  pairBy(
    (entry) => entry.name.toLowerCase(),
    (row, student) => IDENTIFIERS.every((field) => row[field] === null || student[field] === null),
  );
  return matches;
}

/** Takes out the rows that would leave two students with one identifier. That undoes changes, which may cause more. */
function takeOutClashes(
  students: KnownStudent[],
  rows: Set<RosterRow>,
  matches: Map<RosterRow, KnownStudent>,
): RosterProblem[] {
  const changing = new Set([...rows].map((row) => matches.get(row)));
  const holders = new Map<string, RosterEntry>();
  const hold = (entry: RosterEntry, keys: string[]): void => keys.forEach((key) => holders.set(key, entry));
  for (const student of students) if (!changing.has(student)) hold(student, keysOf(student));
  for (const [row, student] of matches) {
    if (rows.has(row))
      hold(
        student,
        keysOf(merged(student, row)).filter((key) => keysOf(student).includes(key)),
      );
  }

  const problems: RosterProblem[] = [];
  const rowOf = new Map([...rows].flatMap((row) => keysOf(row).map((key) => [key, row] as const)));
  const pending = [...rows];
  for (const row of pending) {
    const student = matches.get(row);
    const clash = keysOf(student ? merged(student, row) : row).find((key) => (holders.get(key) ?? student) !== student);
    if (!clash || !rows.delete(row)) continue;
    problems.push({ line: row.line, message: `The ${clash} belongs to ${holders.get(clash)?.name} in this course.` });
    if (!student) continue;
    hold(student, keysOf(student));
    pending.push(...keysOf(student).flatMap((key) => rowOf.get(key) ?? []));
  }
  return problems;
}

export function toStudent({
  id,
  name,
  institutionId,
  email,
  section,
  status,
  dropped,
}: Omit<Student, 'dropped'> & { dropped: boolean | number }): Student {
  return { id, name, institutionId, email, section, status, dropped: Boolean(dropped) };
}

/**
 * What importing `rows` would change. Unconfirmed students take no part: their id and email are their own word, and
 * matching on those would hand them someone else's entry.
 */
export function diffRoster(course: KnownStudent[], rows: RosterRow[]): RosterChanges {
  const students = course.filter((student) => student.status !== 'unconfirmed');
  const matches = match(students, rows);
  const accepted = new Set(rows);
  const problems = takeOutClashes(students, accepted, matches);
  const matched = new Set(matches.values());
  const changes: RosterChanges = {
    added: [],
    updated: [],
    unchanged: 0,
    missing: students.filter((student) => !student.dropped && !matched.has(student)).map(toStudent),
    problems,
  };
  for (const row of accepted) {
    const before = matches.get(row);
    const after = before ? merged(before, row) : row;
    if (!before) changes.added.push(row);
    else if (!before.dropped && JSON.stringify(entryOf(before)) === JSON.stringify(entryOf(after))) changes.unchanged++;
    else changes.updated.push({ before: toStudent(before), after });
  }
  return changes;
}
