import { sql } from 'kysely';
import type { Db } from '../db/schema';
import { found } from '../refusal';
import type { School } from '../school';
import type { HistoryAction } from './model';

export interface Actor {
  id: string;
  name: string;
}

/** A transaction that has a course to itself. */
export interface CourseChanging extends School {
  courseId: string;
  /** The course's revision once this commits. No other change has the same. */
  revision: number;
  /** Adds a line to the audit trail, and touches the student if there is one. */
  record(action: HistoryAction, summary: string, studentId?: string): Promise<void>;
  /** Tells the student's pages, or every student's, that their progress has changed. */
  touch(studentId?: string): Promise<void>;
  /** The same transaction, recording under another name. */
  by(actor: Actor | null): CourseChanging;
}

function changing(school: School, courseId: string, revision: number, actor: Actor | null): CourseChanging {
  const { db, now } = school;
  const touch = async (studentId?: string): Promise<void> => {
    const students = db.updateTable('students').set({ revision });
    await (studentId ? students.where('id', '=', studentId) : students.where('courseId', '=', courseId)).execute();
  };
  return {
    ...school,
    courseId,
    revision,
    touch,
    by: (other) => changing(school, courseId, revision, other),
    async record(action, summary, studentId) {
      await db
        .insertInto('events')
        .values({ courseId, studentId, actorId: actor?.id, actorName: actor?.name, action, summary, at: now() })
        .execute();
      if (studentId) await touch(studentId);
    },
  };
}

/** Takes the course's lock within a transaction. */
export async function lockCourse(school: School, courseId: string, actor: Actor | null): Promise<CourseChanging> {
  const course = await school.db
    .updateTable('courses')
    .set({ revision: sql`revision + 1` })
    .where('id', '=', courseId)
    .returning('revision')
    .executeTakeFirst();
  return changing(school, courseId, found(course, 'course').revision, actor);
}

/**
 * Every write to a course goes through here. The first statement locks the course's row, so its changes happen one at
 * a time on any number of servers, and what `work` reads stays true until it commits. A null actor is guilab itself.
 */
export function changeCourse<T>(
  school: School,
  courseId: string,
  actor: Actor | null,
  work: (change: CourseChanging) => Promise<T>,
): Promise<T> {
  return school.db.transaction().execute(async (db: Db) => work(await lockCourse({ ...school, db }, courseId, actor)));
}

/** A moment as the audit trail and the exports write it. */
export const timeText = (time: number): string => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
