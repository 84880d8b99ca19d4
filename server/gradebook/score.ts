// How a score is computed, as docs/grading.md describes it. Nothing here reads a database or a clock.
import type { Mark } from '../checkpoints/model';
import type { CourseLab, LabOutline, LabSettings } from '../courses/model';
import type { CheckpointScore, ExerciseScore, LabScore, Override, Points, ScoreItem } from './model';

export interface Attempts {
  count: number;
  pending: number;
  lastAt: number;
  firstPassAt: number | null;
}

/** All that one student has in one lab. */
export interface LabRecord {
  /** By exercise. */
  attempts: Map<string, Attempts>;
  /** By checkpoint. */
  marks: Map<number, Mark>;
  overrides: Map<ScoreItem, Override>;
  extension: number | null;
}

export const emptyRecord = (): LabRecord => ({
  attempts: new Map(),
  marks: new Map(),
  overrides: new Map(),
  extension: null,
});

export const toHundredths = (points: number): number =>
  Number.isInteger(points) ? points : Math.round(Number((points * 100).toFixed(6))) / 100;

/** An extension never brings a due date forward, and never creates one. */
export const dueFor = (dueAt: number | null, extension: number | null): number | null =>
  dueAt === null ? null : Math.max(dueAt, extension ?? dueAt);

export const isLate = (time: number, dueAt: number | null): boolean => dueAt !== null && time > dueAt;

export function sumPoints(parts: Points[]): Points {
  const sum = (field: keyof Points): number => toHundredths(parts.reduce((total, part) => total + part[field], 0));
  return { earned: sum('earned'), possible: sum('possible') };
}

const exerciseWorth = (points: number, { scoring }: LabSettings): number => (scoring === 'checkpoints' ? 0 : points);
const checkpointWorth = ({ scoring, checkpointPoints }: LabSettings): number =>
  scoring === 'exercises' ? 0 : checkpointPoints;

/** What a lab is worth to a student with nothing excused. */
export function fullPoints({ exercises, checkpoints, settings }: CourseLab): number {
  const fromExercises = exercises.reduce((total, { points }) => total + exerciseWorth(points, settings), 0);
  return toHundredths(fromExercises + checkpoints.length * checkpointWorth(settings));
}

function itemPoints(worth: number, done: boolean, penalty: number, override: Override | null): Points {
  if (override?.points === 'excused' || worth === 0) return { earned: 0, possible: 0 };
  // An item may have become worth less since its score was set.
  if (override) return { earned: Math.min(override.points, worth), possible: worth };
  return { earned: done ? toHundredths(worth * (1 - penalty / 100)) : 0, possible: worth };
}

function statusOf(attempts: Attempts | undefined): ExerciseScore['status'] {
  if (!attempts) return 'untried';
  if (attempts.firstPassAt !== null) return 'passed';
  return attempts.pending > 0 ? 'pending' : 'failed';
}

function scoreExercise(
  { id, points }: LabOutline['exercises'][number],
  settings: LabSettings,
  record: LabRecord,
): ExerciseScore {
  const attempts = record.attempts.get(id);
  const override = record.overrides.get(`exercise:${id}`) ?? null;
  const passedAt = attempts?.firstPassAt ?? null;
  const late = attempts !== undefined && isLate(passedAt ?? attempts.lastAt, dueFor(settings.dueAt, record.extension));
  return {
    exerciseId: id,
    status: statusOf(attempts),
    attempts: attempts?.count ?? 0,
    passedAt,
    late,
    override,
    ...itemPoints(exerciseWorth(points, settings), passedAt !== null, late ? settings.latePenalty : 0, override),
  };
}

function scoreCheckpoint(
  number: number,
  exercises: ExerciseScore[],
  settings: LabSettings,
  record: LabRecord,
): CheckpointScore {
  const required = exercises.filter(({ override }) => override?.points !== 'excused');
  const mark = record.marks.get(number) ?? null;
  const override = record.overrides.get(`checkpoint:${number}`) ?? null;
  // A late mark costs nothing, as waiting for a tutor is not the student's doing. One given in time outlasts later work.
  const signedOffInTime = mark?.outcome === 'signed-off' && !isLate(mark.at, dueFor(settings.dueAt, record.extension));
  const late = !signedOffInTime && required.some((exercise) => exercise.late);
  return {
    number,
    ready: required.every(({ status }) => status === 'passed'),
    mark,
    late,
    override,
    ...itemPoints(checkpointWorth(settings), mark?.outcome === 'signed-off', late ? settings.latePenalty : 0, override),
  };
}

export function scoreLab(lab: CourseLab, record: LabRecord): LabScore {
  const { settings } = lab;
  const exercises = lab.exercises.map((exercise) => scoreExercise(exercise, settings, record));
  const checkpoints = lab.checkpoints.map(({ number, exerciseIds }) =>
    scoreCheckpoint(
      number,
      exercises.filter(({ exerciseId }) => exerciseIds.includes(exerciseId)),
      settings,
      record,
    ),
  );
  const override = record.overrides.get('lab') ?? null;
  const full = fullPoints(lab);
  const points = override ? itemPoints(full, false, 0, override) : sumPoints([...exercises, ...checkpoints]);
  const dueAt = dueFor(settings.dueAt, record.extension);
  return {
    labId: lab.id,
    ...points,
    dueAt,
    extended: dueAt !== settings.dueAt,
    excused: override?.points === 'excused' || (full > 0 && points.possible === 0),
    started: record.attempts.size + record.marks.size + record.overrides.size > 0,
    exercises,
    checkpoints,
    override,
  };
}

/** The grade that another system gets, out of `fullPoints`. Null is no grade yet. */
export function exportedGrade(lab: CourseLab, score: LabScore, now: number): number | 'excused' | null {
  if (score.excused) return 'excused';
  if (!score.started && !isLate(now, score.dueAt)) return null;
  return score.possible === 0 ? 0 : toHundredths((score.earned / score.possible) * fullPoints(lab));
}
