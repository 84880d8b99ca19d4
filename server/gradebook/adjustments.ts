import { signOffAutomatically } from '../checkpoints/marks';
import { timeText, type CourseChanging } from '../courses/change';
import { courseLab } from '../courses/labs';
import type { CourseLab } from '../courses/model';
import { found, Refusal } from '../refusal';
import { findStudent } from '../rosters/students';
import type { OverrideRequest, ScoreItem } from './model';
import { emptyRecord, scoreLab, toHundredths } from './score';

interface StudentInLab {
  studentId: string;
  labId: string;
}

async function labOf(change: CourseChanging, { studentId, labId }: StudentInLab): Promise<CourseLab> {
  await findStudent(change.db, change.courseId, studentId);
  return courseLab(change, change.courseId, labId);
}

export async function setExtension(change: CourseChanging, id: StudentInLab, dueAt: number | null): Promise<void> {
  const { db, courseId } = change;
  const { title, settings } = await labOf(change, id);
  const removed = await db
    .deleteFrom('extensions')
    .where((row) => row.and(id))
    .returning('dueAt')
    .executeTakeFirst();
  if (dueAt === null) {
    if (removed) await change.record('extension', `Removed the extension for ${title}`, id.studentId);
    return;
  }
  if (settings.dueAt === null) throw new Refusal('invalid', `${title} has no due date to extend.`, { field: 'dueAt' });
  if (dueAt <= settings.dueAt)
    throw new Refusal('invalid', 'An extension must end after the lab’s due date.', { field: 'dueAt' });
  await db
    .insertInto('extensions')
    .values({ courseId, ...id, dueAt })
    .execute();
  await change.record('extension', `Extended ${title} to ${timeText(dueAt)}`, id.studentId);
}

function findItem(lab: CourseLab, item: ScoreItem): { name: string; worth: number; exerciseId?: string } {
  const blank = scoreLab(lab, emptyRecord());
  if (item === 'lab') return { name: lab.title, worth: blank.possible };
  const checkpoint = blank.checkpoints.find(({ number }) => item === `checkpoint:${number}`);
  if (checkpoint) return { name: `checkpoint ${checkpoint.number} of ${lab.title}`, worth: checkpoint.possible };
  const index = lab.exercises.findIndex(({ id }) => item === `exercise:${id}`);
  const { id, title } = found(lab.exercises[index], 'exercise or checkpoint');
  return { name: `${title} in ${lab.title}`, worth: blank.exercises[index]?.possible ?? 0, exerciseId: id };
}

export async function setOverride(
  change: CourseChanging,
  id: StudentInLab,
  byId: string,
  { item, points, reason = '' }: OverrideRequest,
): Promise<void> {
  const { db, courseId } = change;
  const { name, worth, exerciseId } = findItem(await labOf(change, id), item);
  if (typeof points === 'number' && (points > worth || worth === 0)) {
    const message =
      worth === 0 ? 'This earns no points, as the lab is set.' : `The most that this can earn is ${worth}.`;
    throw new Refusal('invalid', message, { field: 'points' });
  }
  const removed = await db
    .deleteFrom('overrides')
    .where((row) => row.and({ ...id, item }))
    .returning('item')
    .executeTakeFirst();
  const because = reason && `: ${reason}`;
  if (points !== null) {
    const given = points === 'excused' ? null : toHundredths(points);
    await db
      .insertInto('overrides')
      .values({ courseId, ...id, item, points: given, reason, byId, at: change.now() })
      .execute();
    const deed = given === null ? `Excused ${name}` : `Set the score of ${name} to ${given} of ${worth}`;
    await change.record('override', deed + because, id.studentId);
  } else if (removed) {
    await change.record('override-undo', `Undid the override of ${name}${because}`, id.studentId);
  }
  if (exerciseId) await signOffAutomatically(change, id.labId, { studentId: id.studentId, exerciseId });
}
