import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '@/server/courses/labs';
import type { CourseLab, LabSettings } from '@/server/courses/model';
import type { ScoreItem } from '@/server/gradebook/model';
import { exportedGrade, fullPoints, scoreLab, type LabRecord } from '@/server/gradebook/score';
import { sampleCatalog } from './catalog';

const DUE = 1_000;

/** Exercises `double` (2 points) and `greet` (3); checkpoint 1 needs the first, checkpoint 2 both. */
const labWith = (settings: Partial<LabSettings> = {}): CourseLab => ({
  ...outlineOf(sampleCatalog().labs[0]!),
  missing: false,
  settings: {
    dueAt: DUE,
    latePenalty: 50,
    scoring: 'both',
    checkpointPoints: 1,
    autoSignOff: false,
    solutionsReleased: false,
    ...settings,
  },
});

interface Facts {
  passedAt?: Record<string, number>;
  signedOff?: number[];
  markedAt?: number;
  overrides?: Partial<Record<ScoreItem, number | 'excused'>>;
  extension?: number | null;
}

const recordOf = ({
  passedAt = {},
  signedOff = [],
  markedAt = 9 * DUE,
  overrides = {},
  extension = null,
}: Facts): LabRecord => ({
  attempts: new Map(
    Object.entries(passedAt).map(([id, at]) => [id, { count: 2, pending: 0, firstPassAt: at, lastAt: 9 * DUE }]),
  ),
  marks: new Map(
    signedOff.map((number) => [number, { outcome: 'signed-off', comment: '', markerName: 'Tutor', at: markedAt }]),
  ),
  overrides: new Map(
    Object.entries(overrides).map(([item, points]) => [
      item as ScoreItem,
      { points: points!, reason: '', byName: '', at: 0 },
    ]),
  ),
  extension,
});

const all = { passedAt: { double: DUE, greet: DUE }, signedOff: [1, 2] };
const greetLate = { ...all, passedAt: { double: DUE, greet: DUE + 1 } };

test.each<[string, Facts, Partial<LabSettings>, string, number | string | null]>([
  ['nothing yet', {}, {}, '0/7', null],
  ['everything, at the last moment, and marked later', all, {}, '7/7', 7],
  ['one exercise', { passedAt: { greet: 1 } }, {}, '3/7', 3],
  ['a sign-off without a pass', { signedOff: [2] }, {}, '1/7', 1],
  ['a late exercise, which makes its checkpoint late', greetLate, {}, '5/7', 5],
  ['a sign-off in time, which later work does not make late', { ...greetLate, markedAt: DUE }, {}, '5.5/7', 5.5],
  ['late without a penalty', greetLate, { latePenalty: 0 }, '7/7', 7],
  ['late, but within an extension', { ...greetLate, extension: DUE + 1 }, {}, '7/7', 7],
  ['an extension that the due date has overtaken', { ...all, extension: 1 }, {}, '7/7', 7],
  ['an extension of a due date since removed', { ...greetLate, extension: 1 }, { dueAt: null }, '7/7', 7],
  ['only checkpoints count', { ...all, signedOff: [1] }, { scoring: 'checkpoints', checkpointPoints: 5 }, '5/10', 5],
  ['only exercises count', all, { scoring: 'exercises' }, '5/5', 5],
  ['an override, which no penalty touches', { ...greetLate, overrides: { 'exercise:greet': 3 } }, {}, '6.5/7', 6.5],
  ['an override of zero', { ...all, overrides: { 'checkpoint:1': 0 } }, {}, '6/7', 6],
  ['an excused exercise', { passedAt: { double: 1 }, overrides: { 'exercise:greet': 'excused' } }, {}, '2/4', 3.5],
  ['the lab’s override, above all else', { ...all, overrides: { lab: 4, 'exercise:greet': 'excused' } }, {}, '4/7', 4],
  ['an excused lab', { ...all, overrides: { lab: 'excused' } }, {}, '0/0', 'excused'],
  [
    'every item excused',
    { overrides: { 'checkpoint:1': 'excused', 'checkpoint:2': 'excused' } },
    { scoring: 'checkpoints' },
    '0/0',
    'excused',
  ],
  ['a lab worth nothing', all, { scoring: 'checkpoints', checkpointPoints: 0 }, '0/0', 0],
  ['rounding to hundredths', greetLate, { latePenalty: 33.5 }, '5.67/7', 5.67],
  ['an override above what the item is now worth', { overrides: { 'checkpoint:1': 5 } }, {}, '1/7', 1],
])('%s', (_name, facts, settings, points, exported) => {
  const lab = labWith(settings);
  const score = scoreLab(lab, recordOf(facts));
  expect(`${score.earned}/${score.possible}`).toBe(points);
  expect(exportedGrade(lab, score, DUE)).toBe(exported);
});

test('no work is a zero once the student’s own due date has passed', () => {
  const grade = (extension: number | null) =>
    exportedGrade(labWith(), scoreLab(labWith(), recordOf({ extension })), DUE + 1);
  expect([grade(null), grade(DUE + 1)]).toEqual([0, null]);
});

test('a score stays within the lab’s points, and neither a sign-off nor an extension lowers it', () => {
  const time = fc.integer({ min: 1, max: 2 * DUE });
  const override = fc.oneof(fc.nat(9), fc.constant('excused' as const));
  const facts = fc.record({
    passedAt: fc.dictionary(fc.constantFrom('double', 'greet'), time),
    signedOff: fc.subarray([1, 2]),
    overrides: fc.dictionary(fc.constantFrom('lab', 'exercise:double', 'exercise:greet', 'checkpoint:1'), override, {
      maxKeys: 2,
    }),
  });
  const settings = fc.record({
    latePenalty: fc.nat(100),
    checkpointPoints: fc.nat(5),
    scoring: fc.constantFrom('both', 'exercises', 'checkpoints'),
  });
  const property = fc.property(facts, settings, time, (given, chosen, extension) => {
    const lab = labWith(chosen);
    const { earned, possible } = scoreLab(lab, recordOf(given));
    expect(0 <= earned && earned <= possible && possible <= fullPoints(lab)).toBe(true);
    for (const better of [{ signedOff: [1, 2] }, { extension }]) {
      expect(scoreLab(lab, recordOf({ ...given, ...better })).earned).toBeGreaterThanOrEqual(earned);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
