import type { Account } from '../accounts/model';
import { changeCourse } from '../courses/change';
import { findMember } from '../courses/members';
import type { Role } from '../courses/model';
import { found, Refusal } from '../refusal';
import type { School } from '../school';
import type { Access, Callers } from './route';

const ROLES = {
  member: { roles: ['student', 'tutor', 'instructor'], who: 'members' },
  student: { roles: ['student'], who: 'students' },
  staff: { roles: ['tutor', 'instructor'], who: 'tutors and instructors' },
  instructor: { roles: ['instructor'], who: 'instructors' },
} satisfies Record<string, { roles: Role[]; who: string }>;

/** The one place where a route's access is enforced. To an outsider, a course does not exist. */
export async function authorize(
  school: School,
  access: Access,
  account: Account | null,
  courseId = '',
): Promise<Callers[Access]> {
  if (access === 'anyone') return { account };
  if (!account) throw new Refusal('signed-out', 'Please sign in.');
  if (access === 'signed-in') return { account };

  const member = found(await findMember(school.db, courseId, account.id), 'course, or you are not in it');
  const { roles, who }: { roles: Role[]; who: string } = ROLES[access];
  if (!roles.includes(member.role)) throw new Refusal('forbidden', `Only the course’s ${who} can do this.`);
  const caller: Callers['member'] = {
    account,
    courseId,
    member,
    change: (work) => changeCourse(school, courseId, account, work),
  };
  return member.role === 'student' ? { ...caller, studentId: member.studentId } : caller;
}
