import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffRoster, entryOf, type KnownStudent } from '@/server/rosters/diff';
import type { RosterChanges, RosterRow } from '@/server/rosters/model';

const BLANK = { sortName: null, section: null, canvasId: null, login: null };
type Fields = [name: string, institutionId: string | null, email: string | null, more?: Partial<KnownStudent>];

const rowsOf = (...list: Fields[]): RosterRow[] =>
  list.map(([name, institutionId, email, more], index) => ({
    ...BLANK,
    name,
    institutionId,
    email,
    line: index + 2,
    ...more,
  }));
const courseOf = (...list: Fields[]): KnownStudent[] =>
  rowsOf(...list).map((row) => ({ id: `id${row.line}`, status: 'joined', dropped: false, ...row }));

function applied(course: KnownStudent[], { added, updated }: RosterChanges): KnownStudent[] {
  const kept = course.map((student) => ({
    ...student,
    ...updated.find(({ before }) => before.id === student.id)?.after,
  }));
  return [
    ...kept,
    ...added.map((row) => ({ ...entryOf(row), id: `new${row.line}`, status: 'invited' as const, dropped: false })),
  ];
}

test('students are recognised by id, else by email, else by a name that nothing contradicts', () => {
  const course = courseOf(['A', 's1', 'a@x'], ['B', 's2', 'b@x'], ['C', null, 'c@x'], ['D', 's4', null]);
  const changes = diffRoster(
    course,
    rowsOf(['A renamed', 'S1', null], ['B', 's9', 'b@x'], ['C', 's3', null], ['D', 's5', null]),
  );
  expect(
    changes.updated.map(({ before, after }) => [before.name, after.name, after.institutionId, after.email]),
  ).toEqual([
    ['A', 'A renamed', 'S1', 'a@x'],
    ['B', 'B', 's9', 'b@x'],
    ['C', 'C', 's3', 'c@x'],
  ]);
  expect(changes).toMatchObject({ added: [{ institutionId: 's5' }], missing: [{ institutionId: 's4' }], problems: [] });
});

test('two students can swap emails, but one cannot take another’s', () => {
  const course = courseOf(['A', '1', 'a@x'], ['B', '2', 'b@x']);
  expect(diffRoster(course, rowsOf(['A', '1', 'b@x'], ['B', '2', 'a@x'])).updated).toHaveLength(2);
  expect(diffRoster(course, rowsOf(['A', '1', 'b@x']))).toMatchObject({
    updated: [],
    missing: [{ name: 'B' }],
    problems: [{ line: 2, message: 'The email address b@x belongs to B in this course.' }],
  });
});

test('a Canvas export without SIS ids keeps those that are known', () => {
  const course = courseOf(['A', '001', null, { canvasId: '51' }]);
  expect(diffRoster(course, rowsOf(['A', '51', null, { canvasId: '51' }])).unchanged).toBe(1);
});

test('an import accounts for every row, keeps identifiers unique, ignores the unconfirmed, and settles', () => {
  const column = (prefix: string) =>
    fc.shuffledSubarray([null, null, ...[1, 2, 3, 4, 5].map((n) => prefix + n)], { minLength: 7 });
  const list = fc
    .tuple(fc.array(fc.constantFrom('A', 'B', 'C', 'D'), { maxLength: 6 }), column('id'), column('mail'))
    .map(([names, ids, emails]) =>
      names.map((name, n): Fields => [name, ids[n]!, emails[n]!]).filter(([, id, email]) => id ?? email),
    );

  const property = fc.property(list, list, list, (known, typed, file) => {
    const [course, rows] = [courseOf(...known), rowsOf(...file)];
    const changes = diffRoster(course, rows);
    expect(changes.added.length + changes.updated.length + changes.unchanged + changes.problems.length).toBe(
      rows.length,
    );
    const unconfirmed = courseOf(...typed).map((student) => ({ ...student, status: 'unconfirmed' as const }));
    expect(diffRoster([...unconfirmed, ...course], rows)).toEqual(changes);

    const after = applied(course, changes);
    const identifiers = after.flatMap(({ institutionId, email }) => [institutionId, email]).filter(Boolean);
    expect(new Set(identifiers).size).toBe(identifiers.length);
    if (changes.problems.length === 0) expect(diffRoster(after, rows)).toMatchObject({ unchanged: rows.length });
  });
  fc.assert(property, { seed: 4, numRuns: 2_000 });
});
