import type { Account } from '../accounts/model';
import { newId, newJoinCode } from '../db/ids';
import { flag, type Db } from '../db/schema';
import { Refusal } from '../refusal';
import type { School } from '../school';
import { lockCourse, type CourseChanging } from './change';
import { setLab } from './lab-settings';
import { courseLabs } from './labs';
import type { Course, CourseChange, HistoryEvent, Role } from './model';

const HISTORY_PAGE = 200;

export async function createCourse(school: School, creator: Account, title: string, labIds: string[]): Promise<string> {
  if (!creator.canCreateCourses) throw new Refusal('forbidden', 'Only instructors can create courses.');
  const id = newId();
  await school.db.transaction().execute(async (db) => {
    await db
      .insertInto('courses')
      .values({ id, title, joinCode: newJoinCode(), joinOpen: 1, revision: 0, createdAt: school.now() })
      .execute();
    await db.insertInto('staff').values({ courseId: id, userId: creator.id, role: 'instructor' }).execute();
    const change = await lockCourse({ ...school, db }, id, creator);
    await change.record('course', `Created the course ${title}`);
    for (const labId of labIds) await setLab(change, labId, {});
  });
  return id;
}

export async function readCourse(school: School, id: string, role: Role): Promise<Course> {
  const { title, joinCode, joinOpen } = await school.db
    .selectFrom('courses')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const labs = await courseLabs(school, id);
  return { id, title, role, joinCode: role === 'student' ? null : joinCode, joinOpen: joinOpen === 1, labs };
}

export async function updateCourse(change: CourseChanging, wanted: CourseChange): Promise<void> {
  const course = change.db.updateTable('courses').where('id', '=', change.courseId);
  if (wanted.title !== undefined) {
    await course.set({ title: wanted.title }).execute();
    await change.record('course', `Named the course ${wanted.title}`);
  }
  if (wanted.joinOpen !== undefined) {
    await course.set({ joinOpen: flag(wanted.joinOpen) }).execute();
    await change.record('course', `${wanted.joinOpen ? 'Opened' : 'Closed'} joining by course code`);
  }
  if (wanted.newJoinCode) {
    await course.set({ joinCode: newJoinCode() }).execute();
    await change.record('course', 'Replaced the course code');
  }
}

/** Newest first: a page of the course's events, or all of one student's. */
export function readHistory(
  db: Db,
  courseId: string,
  which: { before?: number; studentId?: string },
): Promise<HistoryEvent[]> {
  const events = db
    .selectFrom('events')
    .leftJoin('students', 'students.id', 'events.studentId')
    .select(['events.id', 'at', 'actorName', 'action', 'summary', 'studentId', 'students.name as studentName'])
    .where('events.courseId', '=', courseId)
    .where('events.id', '<', which.before ?? Number.MAX_SAFE_INTEGER)
    .orderBy('events.id', 'desc');
  return (which.studentId ? events.where('studentId', '=', which.studentId) : events.limit(HISTORY_PAGE)).execute();
}
