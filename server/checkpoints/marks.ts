import type { CourseChanging } from '../courses/change';
import { courseLab, findCourseLab } from '../courses/labs';
import type { CourseLab } from '../courses/model';
import { loadRecords } from '../gradebook/records';
import { scoreLab } from '../gradebook/score';
import { found, Refusal } from '../refusal';
import { findStudent } from '../rosters/students';
import { closeCalls } from './calls';
import type { MarkRequest } from './model';

export interface MarkId {
  studentId: string;
  labId: string;
  checkpoint: number;
}

const nameOf = (lab: CourseLab, { checkpoint }: MarkId): string => `checkpoint ${checkpoint} of ${lab.title}`;

/** Also answers the student's call for this checkpoint. A null marker is guilab itself. */
export async function setMark(
  change: CourseChanging,
  id: MarkId,
  markerId: string | null,
  { outcome, comment = '' }: MarkRequest,
): Promise<void> {
  const { db, courseId } = change;
  await findStudent(db, courseId, id.studentId);
  const lab = await courseLab(change, courseId, id.labId);
  found(
    lab.checkpoints.find(({ number }) => number === id.checkpoint),
    'checkpoint',
  );
  if (outcome === 'sent-back' && !comment) {
    throw new Refusal('invalid', 'Tell the student what to change.', { field: 'comment' });
  }
  const mark = { outcome, comment, markerId, at: change.now() };
  await db
    .insertInto('marks')
    .values({ courseId, ...id, ...mark })
    .onConflict((conflict) => conflict.columns(['studentId', 'labId', 'checkpoint']).doUpdateSet(mark))
    .execute();
  await closeCalls(change, id, outcome, { tutorId: markerId, comment });
  const deed = `${outcome === 'signed-off' ? 'Signed off' : 'Sent back'} ${nameOf(lab, id)}${markerId ? '' : ' automatically'}`;
  await change.record('mark', comment ? `${deed}: ${comment}` : deed, id.studentId);
}

export async function undoMark(change: CourseChanging, id: MarkId): Promise<void> {
  const { db, courseId } = change;
  const lab = await courseLab(change, courseId, id.labId);
  const mark = await db
    .deleteFrom('marks')
    .where((row) => row.and({ courseId, ...id }))
    .returning('outcome')
    .executeTakeFirst();
  const what = found(mark, 'mark').outcome === 'signed-off' ? 'sign-off' : 'sending back';
  await change.record('mark-undo', `Undid the ${what} of ${nameOf(lab, id)}`, id.studentId);
}

/** What has just changed for one student. `passedAt` is when it was submitted, if it is an attempt that passed. */
interface Occasion {
  studentId: string;
  exerciseId: string;
  passedAt?: number;
}

/**
 * In a lab that signs off automatically, marks the checkpoints that are ready, and withdraws automatic marks that a
 * regrade has left unearned. A tutor's "sent back" stands until the student passes again afterwards.
 */
export async function signOffAutomatically(change: CourseChanging, labId: string, occasion?: Occasion): Promise<void> {
  const lab = await findCourseLab(change, change.courseId, labId);
  if (!lab?.settings.autoSignOff) return;
  const automatic = change.by(null);
  const records = await loadRecords(change.db, {
    courseId: change.courseId,
    labId,
    studentIds: occasion && [occasion.studentId],
  });
  for (const studentId of records.studentIds) {
    for (const { number, ready, mark } of scoreLab(lab, records.of(studentId, labId)).checkpoints) {
      const exerciseIds = lab.checkpoints.find((checkpoint) => checkpoint.number === number)?.exerciseIds ?? [];
      // A checkpoint without exercises has no checks to pass.
      if (exerciseIds.length === 0 || (occasion && !exerciseIds.includes(occasion.exerciseId))) continue;
      const id = { studentId, labId, checkpoint: number };
      const open = !mark || (mark.outcome === 'sent-back' && mark.at <= (occasion?.passedAt ?? -Infinity));
      if (ready && open) await setMark(automatic, id, null, { outcome: 'signed-off' });
      else if (!ready && mark && mark.markerName === null) await undoMark(automatic, id);
    }
  }
}
