import { letCreateCourses } from '../accounts/accounts';
import { createLink, toLink } from '../accounts/links';
import { LIFETIMES } from '../classroom-limits';
import type { Db } from '../db/schema';
import { found, Refusal } from '../refusal';
import type { School } from '../school';
import type { CourseChanging } from './change';
import type { Staff, StaffInvitation, StaffMember, StaffRole } from './model';

function staffMembers(db: Db, courseId: string): Promise<StaffMember[]> {
  return db
    .selectFrom('staff')
    .innerJoin('user', 'user.id', 'staff.userId')
    .select(['userId', 'name', 'email', 'role'])
    .where('courseId', '=', courseId)
    .orderBy('role')
    .orderBy('name')
    .execute();
}

export async function readStaff({ db, now }: School, courseId: string): Promise<Staff> {
  const links = await db
    .selectFrom('links')
    .selectAll()
    .where((link) => link.and({ courseId, kind: 'staff' }))
    .where('expiresAt', '>', now())
    .orderBy('expiresAt')
    .execute();
  return {
    members: await staffMembers(db, courseId),
    invitations: links.map((link) => ({
      id: link.id,
      role: link.role ?? 'tutor',
      note: link.note ?? '',
      link: toLink(link),
    })),
  };
}

export async function inviteStaff(change: CourseChanging, role: StaffRole, note: string): Promise<StaffInvitation> {
  const expiresAt = change.now() + LIFETIMES.staffInvitation;
  const link = await createLink(change.db, { kind: 'staff', courseId: change.courseId, role, note, expiresAt });
  await change.record('staff', `Invited a new ${role}${note && ` (${note})`}`);
  return { id: link.id, role, note, link: toLink(link) };
}

export async function withdrawInvitation(change: CourseChanging, id: string): Promise<void> {
  const link = await change.db
    .deleteFrom('links')
    .where((row) => row.and({ id, courseId: change.courseId, kind: 'staff' }))
    .returning('role')
    .executeTakeFirst();
  await change.record('staff', `Withdrew the invitation of a new ${found(link, 'invitation').role}`);
}

/** A null role takes the member off the staff. */
export async function setStaffRole(change: CourseChanging, userId: string, role: StaffRole | null): Promise<void> {
  const { db, courseId } = change;
  const members = await staffMembers(db, courseId);
  const member = found(
    members.find((one) => one.userId === userId),
    'member of staff',
  );
  if (member.role === role) return;
  if (member.role === 'instructor') {
    if (!members.some((other) => other !== member && other.role === 'instructor')) {
      throw new Refusal('conflict', 'A course needs an instructor. Invite another first.');
    }
    // They have seen the open invitations, and could come back through one.
    await db
      .deleteFrom('links')
      .where((link) => link.and({ courseId, kind: 'staff' }))
      .execute();
  }
  if (role) {
    await db
      .updateTable('staff')
      .set({ role })
      .where((row) => row.and({ courseId, userId }))
      .execute();
    if (role === 'instructor') await letCreateCourses(db, userId);
    return change.record('staff', `Changed the role of ${member.name} to ${role}`);
  }
  await db
    .deleteFrom('staff')
    .where((row) => row.and({ courseId, userId }))
    .execute();
  await db
    .updateTable('calls')
    .set({ tutorId: null, claimedAt: null })
    .where((call) => call.and({ courseId, tutorId: userId }))
    .where('closedAt', 'is', null)
    .execute();
  await change.record('staff', `Took ${member.name} off the staff`);
}
