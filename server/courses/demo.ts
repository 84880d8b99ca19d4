import { randomBytes } from 'node:crypto';
import { setupLink } from '../accounts/links';
import { admit } from '../accounts/join';
import type { Account, DemoAccount, Link } from '../accounts/model';
import { hashPassword } from '../accounts/passwords';
import { callTutor } from '../checkpoints/calls';
import { setMark } from '../checkpoints/marks';
import type { Exercise, Lab } from '../content/model';
import { newId } from '../db/ids';
import { setExtension, setOverride } from '../gradebook/adjustments';
import { insertEntries, listStudents } from '../rosters/students';
import type { School } from '../school';
import { submit } from '../submissions/submit';
import { changeCourse, type CourseChanging } from './change';
import { createCourse, readCourse } from './courses';
import { setLab } from './lab-settings';
import { inviteStaff } from './staff';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const ON_ROSTER = 12;
const JOINED = 10;

interface Stage {
  school: School;
  instructor: Account;
  tutor: Account;
  studentIds: string[];
  /** Changes the course as if some minutes ago. */
  at<T>(minutesAgo: number, actor: Account | null, work: (change: CourseChanging) => Promise<T>): Promise<T>;
}

const codeOf = (link: Link | null | undefined): string => link?.path.split('=')[1] ?? '';

const sampleEntry = (number: number): Parameters<typeof insertEntries>[1][number] => ({
  name: `Sample Student ${number}`,
  institutionId: String(number).padStart(5, '0'),
  email: number === 1 ? 'student@example.edu' : `student${number}@example.edu`,
  section: number % 2 ? 'Lab A' : 'Lab B',
  sortName: null,
  canvasId: null,
  login: null,
});

async function enrol(school: School, passwordHash: string): Promise<Stage> {
  const ago = (minutes: number): School => ({ ...school, now: () => school.now() - minutes * MINUTE });
  const earlier = ago(120);
  const enter = async (code: string, name: string, email: string | null, id?: string | null): Promise<Account> =>
    (await admit(earlier, code, { name, email: email ?? '', passwordHash }, id)).account;

  const instructor = await enter(codeOf(await setupLink(school.db)), 'Sample Instructor', 'instructor@example.edu');
  const labIds = school.catalog().labs.map(({ id }) => id);
  const courseId = await createCourse(earlier, instructor, 'Sample course', labIds);
  const at: Stage['at'] = (minutesAgo, actor, work) => changeCourse(ago(minutesAgo), courseId, actor, work);
  const invitation = await at(120, instructor, (change) => inviteStaff(change, 'tutor', ''));
  const tutor = await enter(codeOf(invitation.link), 'Sample Tutor', 'tutor@example.edu');

  const entries = Array.from({ length: ON_ROSTER }, (_, index) => sampleEntry(index + 1));
  await at(120, instructor, (change) => insertEntries(change, entries));
  const joined = (await listStudents(school.db, courseId, true)).slice(0, JOINED);
  for (const student of joined) await enter(codeOf(student.invitation), student.name, student.email);
  // One comes by course code, and waits to be confirmed.
  const { name, email, institutionId } = sampleEntry(JOINED + 1);
  await enter((await readCourse(school, courseId, 'instructor')).joinCode ?? '', name, email, institutionId);
  return { school, instructor, tutor, at, studentIds: joined.map(({ id }) => id) };
}

/** The sample attempts are real: the starter or the solution, left in the queue for the grader. */
async function attempt(
  { at }: Stage,
  minutesAgo: number,
  studentId: string,
  exercise: Exercise,
  right: boolean,
): Promise<void> {
  const request = {
    requestId: newId(),
    labId: exercise.labId,
    exerciseId: exercise.id,
    source: right ? exercise.solution : exercise.starter,
  };
  await at(minutesAgo, null, (change) => submit(change, studentId, request, change.now()));
}

async function workThrough(stage: Stage, lab: Lab): Promise<void> {
  const { at, instructor, tutor, studentIds } = stage;
  const labId = lab.id;
  const dueAt = stage.school.now() + 7 * DAY;
  await at(110, instructor, (change) => setLab(change, labId, { dueAt }));

  // How many exercises each student has solved, and how often they have failed the next. At most five attempts each.
  const progress = [
    [1, 1],
    [5, 0],
    [4, 1],
    [3, 0],
    [3, 1],
    [2, 3],
    [2, 0],
    [0, 4],
    [1, 0],
    [0, 0],
  ] as const;
  for (const [index, [solved, failures]] of progress.entries()) {
    const studentId = studentIds[index] ?? '';
    const done = lab.exercises.slice(0, solved);
    const next = lab.exercises[solved];
    for (const [step, exercise] of done.entries())
      await attempt(stage, 90 - step * 10 - index, studentId, exercise, true);
    for (let failure = 0; next && failure < failures; failure++)
      await attempt(stage, 28 - failure * 5, studentId, next, false);

    const reached = lab.checkpoints.find(({ exerciseIds }) =>
      exerciseIds.every((id) => done.some((exercise) => exercise.id === id)),
    );
    const seat = `B${index + 1}`;
    if (reached && (index === 1 || index === 2)) {
      const mark =
        index === 1
          ? { outcome: 'signed-off' as const }
          : { outcome: 'sent-back' as const, comment: 'Sample comment: give your keys clearer names.' };
      await at(20, tutor, (change) =>
        setMark(change, { studentId, labId, checkpoint: reached.number }, tutor.id, mark),
      );
    } else if (reached && (index === 3 || index === 4)) {
      const reason = { kind: 'sign-off' as const, checkpoint: reached.number };
      await at(12 - index, null, (change) => callTutor(change, studentId, { labId, seat, reason }));
    } else if (failures >= 3) {
      const reason = { kind: 'help' as const, exerciseId: next?.id ?? null };
      await at(12 - index, null, (change) =>
        callTutor(change, studentId, { labId, seat, reason, note: 'Sample note: the check keeps failing.' }),
      );
    }
  }
  const [extended = '', excused = ''] = studentIds.slice(-2);
  await at(60, instructor, async (change) => {
    await setExtension(change, { studentId: extended, labId }, dueAt + 7 * DAY);
    await setOverride(change, { studentId: excused, labId }, instructor.id, {
      item: 'lab',
      points: 'excused',
      reason: 'Sample reason',
    });
  });
}

/** A course in the middle of its first lab. Returns an account for each role. */
export async function seedDemo(school: School): Promise<DemoAccount[]> {
  const password = `demo-${randomBytes(3).toString('hex')}`;
  const stage = await enrol(school, await hashPassword(password));
  const [firstLab] = school.catalog().labs;
  if (firstLab) await workThrough(stage, firstLab);
  return (['instructor', 'tutor', 'student'] as const).map((role) => ({
    role,
    email: `${role}@example.edu`,
    password,
  }));
}
