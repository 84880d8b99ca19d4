import type { LabOutline } from '@/server/courses/model';
import type { CheckpointScore, ExerciseScore, LabScore, ScoreItem } from '@/server/gradebook/model';

/** One thing in a lab that earns points. */
export type LabItem = { key: ScoreItem; title: string; number: number } & (
  { kind: 'exercise'; exerciseId: string } | { kind: 'checkpoint' }
);

export type ItemScore = ExerciseScore | CheckpointScore;

/** A lab's exercises in order, each checkpoint after the last exercise that it covers. */
export function itemsOf({ exercises, checkpoints }: LabOutline): LabItem[] {
  const placeOf = (ids: string[]): number =>
    ids.length > 0 ? exercises.findLastIndex(({ id }) => ids.includes(id)) : exercises.length;
  const placed = [
    ...exercises.map(({ id, title }, index): [number, LabItem] => [
      index,
      { kind: 'exercise', key: `exercise:${id}`, exerciseId: id, title, number: index + 1 },
    ]),
    ...checkpoints.map(({ number, title, exerciseIds }): [number, LabItem] => [
      placeOf(exerciseIds),
      { kind: 'checkpoint', key: `checkpoint:${number}`, title, number },
    ]),
  ];
  return placed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

export const itemName = (item: LabItem): string =>
  item.kind === 'exercise' ? item.title : `Checkpoint ${item.number}`;

export function scoreOf(item: LabItem, { exercises, checkpoints }: LabScore): ItemScore | undefined {
  return item.kind === 'exercise'
    ? exercises.find(({ exerciseId }) => exerciseId === item.exerciseId)
    : checkpoints.find(({ number }) => number === item.number);
}
