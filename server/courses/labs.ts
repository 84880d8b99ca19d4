import type { Exercise, Lab } from '../content/model';
import type { Row } from '../db/schema';
import { found, Refusal } from '../refusal';
import type { School } from '../school';
import type { CourseLab, LabOutline } from './model';

export function outlineOf({ id, title, exercises, checkpoints }: Lab): LabOutline {
  return {
    id,
    title,
    exercises: exercises.map((exercise) => ({ id: exercise.id, title: exercise.title, points: exercise.points })),
    checkpoints: checkpoints.map(({ number, title: name, exerciseIds }) => ({ number, title: name, exerciseIds })),
  };
}

export const contentLab = ({ catalog }: School, labId: string): Lab | undefined =>
  catalog().labs.find((lab) => lab.id === labId);

export function contentExercise(school: School, labId: string, exerciseId: string): Exercise {
  return found(
    contentLab(school, labId)?.exercises.find((exercise) => exercise.id === exerciseId),
    'exercise on this site',
  );
}

function toCourseLab(school: School, row: Row<'courseLabs'>): CourseLab {
  const lab = contentLab(school, row.labId);
  const { dueAt, latePenalty, scoring, checkpointPoints } = row;
  const switches = { autoSignOff: row.autoSignOff === 1, solutionsReleased: row.solutionsReleased === 1 };
  return {
    ...(lab ? outlineOf(lab) : (JSON.parse(row.outline) as LabOutline)),
    settings: { dueAt, latePenalty, scoring, checkpointPoints, ...switches },
    missing: !lab,
  };
}

/** In the content's order, with missing labs last. */
export async function courseLabs(school: School, courseId: string): Promise<CourseLab[]> {
  const rows = await school.db
    .selectFrom('courseLabs')
    .selectAll()
    .where('courseId', '=', courseId)
    .orderBy('labId')
    .execute();
  const order = school.catalog().labs.map((lab) => lab.id);
  const place = (lab: CourseLab): number => (lab.missing ? order.length : order.indexOf(lab.id));
  return rows.map((row) => toCourseLab(school, row)).sort((a, b) => place(a) - place(b));
}

export async function findCourseLab(school: School, courseId: string, labId: string): Promise<CourseLab | undefined> {
  const row = await school.db
    .selectFrom('courseLabs')
    .selectAll()
    .where((lab) => lab.and({ courseId, labId }))
    .executeTakeFirst();
  return row && toCourseLab(school, row);
}

export async function courseLab(school: School, courseId: string, labId: string): Promise<CourseLab> {
  const lab = await findCourseLab(school, courseId, labId);
  if (!lab) throw new Refusal('not-found', 'This lab is not part of the course.');
  return lab;
}

/** An exercise of one of the course's labs. */
export async function courseExercise(
  school: School,
  { courseId, labId, exerciseId }: { courseId: string; labId: string; exerciseId: string },
): Promise<{ lab: CourseLab; exercise: Exercise }> {
  return { lab: await courseLab(school, courseId, labId), exercise: contentExercise(school, labId, exerciseId) };
}

/** Stores how each lab looks now, for the day that it is taken out of the content. */
export async function rememberOutlines({ db, catalog }: School): Promise<void> {
  for (const lab of catalog().labs) {
    const outline = JSON.stringify(outlineOf(lab));
    await db
      .updateTable('courseLabs')
      .set({ outline })
      .where('labId', '=', lab.id)
      .where('outline', '!=', outline)
      .execute();
  }
}
