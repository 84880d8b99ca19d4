import type { Membership } from '../accounts/model';
import type { Db } from '../db/schema';
import type { StaffRole } from './model';

export type Member = { role: 'student'; studentId: string } | { role: StaffRole; studentId?: undefined };

/** A dropped student is no member. One who has since joined the staff stays staff, even if a roster takes them back. */
export async function findMember(db: Db, courseId: string, userId: string): Promise<Member | undefined> {
  const post = await db
    .selectFrom('staff')
    .select('role')
    .where((row) => row.and({ userId, courseId }))
    .executeTakeFirst();
  if (post) return post;
  const student = await db
    .selectFrom('students')
    .select('id')
    .where((row) => row.and({ userId, courseId, dropped: 0 }))
    .executeTakeFirst();
  return student && { role: 'student', studentId: student.id };
}

export async function membershipsOf(db: Db, userId: string): Promise<Membership[]> {
  const posts = await db.selectFrom('staff').select(['courseId', 'role']).where('userId', '=', userId).execute();
  const places = await db
    .selectFrom('students')
    .select('courseId')
    .where((row) => row.and({ userId, dropped: 0 }))
    .execute();
  const ids = [...posts, ...places].map(({ courseId }) => courseId);
  if (ids.length === 0) return [];
  const courses = await db
    .selectFrom('courses')
    .select(['id', 'title'])
    .where('id', 'in', ids)
    .orderBy('createdAt', 'desc')
    .execute();
  const labs = await db
    .selectFrom('courseLabs')
    .select(['courseId', 'labId'])
    .where('courseId', 'in', ids)
    .orderBy('labId')
    .execute();
  return courses.map(({ id, title }) => ({
    courseId: id,
    title,
    role: posts.find((post) => post.courseId === id)?.role ?? 'student',
    labIds: labs.filter((lab) => lab.courseId === id).map((lab) => lab.labId),
  }));
}
