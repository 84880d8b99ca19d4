import { describe, expect, test } from 'vitest';
import type { EndpointName } from '@/server/api/endpoints';
import { DOUBLE } from './catalog';
import type { Client } from './client';
import { DIALECTS } from './databases';
import { addOtherCourse, DAY, openCourse, PASSWORD } from './site';

const PEOPLE = ['visitor', 'student', 'classmate', 'outsider', 'tutor', 'instructor'] as const;
type Person = (typeof PEOPLE)[number];

const ANYONE = [...PEOPLE];
const SIGNED_IN = ANYONE.slice(1);
const STUDENTS: Person[] = ['student', 'classmate'];
const STAFF: Person[] = ['tutor', 'instructor'];
const INSTRUCTOR: Person[] = ['instructor'];

const source = DOUBLE.right;
const nowhere = { code: 'no-such-code' };
const roster = { content: { text: 'name,id\nSample,7' } };

/**
 * Who may call each route, and a body for it. The ids in the path are of `student`'s things. A third item is the
 * status for those who may, where the body is wrong on purpose or the thing has gone by then.
 */
const RULES: Record<EndpointName, [allowed: Person[], input?: unknown, statuses?: number[]]> = {
  'GET /health': [ANYONE],
  'GET /me': [ANYONE],
  'PATCH /me': [SIGNED_IN, { name: 'Renamed' }],
  'PUT /me/password': [SIGNED_IN, { currentPassword: PASSWORD, password: 'short' }, [400]],
  'POST /sign-in': [ANYONE, { email: 'nobody@example.edu', password: PASSWORD }, [400]],
  'POST /look-up-code': [ANYONE, nowhere, [404]],
  'POST /join': [SIGNED_IN, nowhere, [404]],
  'POST /reset-password': [ANYONE, { ...nowhere, password: PASSWORD }, [404]],
  'GET /drafts/:key': [SIGNED_IN],
  'PUT /drafts/:key': [SIGNED_IN, { source, baseRevision: 0 }],
  'GET /labs': [ANYONE],
  'POST /courses': [['outsider', 'instructor'], { title: 'Another' }],
  'GET /courses/:courseId': [[...STUDENTS, ...STAFF]],
  'PATCH /courses/:courseId': [INSTRUCTOR, { title: 'Renamed' }],
  'PUT /courses/:courseId/labs/:labId': [INSTRUCTOR, { dueAt: Date.now() + DAY }],
  'GET /courses/:courseId/history': [INSTRUCTOR],
  'GET /courses/:courseId/staff': [INSTRUCTOR],
  'PUT /courses/:courseId/staff/:userId': [INSTRUCTOR, { role: 'instructor' }],
  'POST /courses/:courseId/staff-invitations': [INSTRUCTOR, { role: 'tutor' }],
  'DELETE /courses/:courseId/staff-invitations/:invitationId': [INSTRUCTOR],
  'DELETE /courses/:courseId/staff/:userId': [INSTRUCTOR],
  'POST /courses/:courseId/roster/preview': [INSTRUCTOR, roster],
  'POST /courses/:courseId/roster/apply': [INSTRUCTOR, { ...roster, fingerprint: '', dropMissing: false }, [409]],
  'GET /courses/:courseId/invitations.csv': [INSTRUCTOR],
  'POST /courses/:courseId/confirmations': [INSTRUCTOR, { confirmations: [] }],
  'GET /courses/:courseId/students': [STAFF],
  'POST /courses/:courseId/students': [INSTRUCTOR, { name: 'Added' }],
  'PATCH /courses/:courseId/students/:studentId': [INSTRUCTOR, { section: 'B' }],
  'POST /courses/:courseId/students/:studentId/invitation': [INSTRUCTOR, undefined, [409]],
  'POST /courses/:courseId/students/:studentId/reset-link': [INSTRUCTOR],
  'POST /courses/:courseId/students/:studentId/unlink': [INSTRUCTOR],
  'GET /courses/:courseId/labs/:labId/exercises/:exerciseId/solution': [['student', ...STAFF]],
  'POST /courses/:courseId/submissions': [
    STUDENTS,
    { requestId: 'walk', labId: 'basics', exerciseId: 'greet', source },
  ],
  'GET /courses/:courseId/submissions': [STUDENTS],
  'GET /courses/:courseId/submissions/:submissionId': [['student', ...STAFF]],
  'POST /courses/:courseId/submissions/:submissionId/replay': [STAFF],
  'POST /courses/:courseId/regrade': [INSTRUCTOR, { labId: 'extra' }],
  'POST /courses/:courseId/labs/:labId/exercises/:exerciseId/compile': [STAFF, { source }],
  'GET /courses/:courseId/pulse': [STUDENTS],
  'PUT /courses/:courseId/call': [
    STUDENTS,
    { labId: 'basics', seat: 'A1', reason: { kind: 'help', exerciseId: null } },
  ],
  'GET /courses/:courseId/queue': [STAFF],
  'GET /courses/:courseId/calls/:callId': [STAFF],
  'POST /courses/:courseId/calls/:callId/claim': [STAFF, undefined, [200, 409]],
  'POST /courses/:courseId/calls/:callId/release': [STAFF],
  'POST /courses/:courseId/calls/:callId/finish': [STAFF, { outcome: 'helped' }, [200, 409]],
  'POST /courses/:courseId/queue/next': [STAFF],
  'DELETE /courses/:courseId/call': [STUDENTS],
  'DELETE /courses/:courseId/queue': [STAFF],
  'GET /courses/:courseId/students/:studentId/labs/:labId/work': [STAFF],
  'PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint': [STAFF, { outcome: 'signed-off' }],
  'DELETE /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint': [STAFF, undefined, [200, 404]],
  'GET /courses/:courseId/progress': [STUDENTS],
  'GET /courses/:courseId/students/:studentId': [STAFF],
  'PUT /courses/:courseId/students/:studentId/labs/:labId/extension': [INSTRUCTOR, { dueAt: Date.now() + 2 * DAY }],
  'PUT /courses/:courseId/students/:studentId/labs/:labId/override': [INSTRUCTOR, { item: 'lab', points: 1 }],
  'GET /courses/:courseId/gradebook': [INSTRUCTOR],
  'GET /courses/:courseId/labs/:labId/grid': [STAFF],
  'GET /courses/:courseId/labs/:labId/insights': [STAFF],
  'GET /courses/:courseId/exports': [INSTRUCTOR],
  'GET /courses/:courseId/exports/:format': [INSTRUCTOR],
  'DELETE /courses/:courseId/labs/:labId': [INSTRUCTOR],
  'POST /sign-out': [ANYONE],
};

describe.each(DIALECTS)('on %s', (dialect) => {
  test('every route checks role and course, and refuses other sites', async () => {
    const course = await openCourse(dialect);
    const { site, instructor, courseId } = course;
    const other = await addOtherCourse(course);
    const student = await course.addStudent(1);
    const people: Record<Person, Client> = {
      visitor: site.visitor(),
      student,
      classmate: await course.addStudent(2),
      outsider: other.instructor,
      tutor: await course.addStaff('tutor', 'Tutor'),
      instructor,
    };
    const help = { labId: 'basics', seat: 'A1', reason: { kind: 'help' as const, exerciseId: null } };
    const params = {
      courseId,
      labId: 'basics',
      exerciseId: 'double',
      checkpoint: 1,
      key: 'labs/basics/double',
      format: 'canvas',
      studentId: student.studentId,
      userId: (await course.addStaff('tutor', 'Second Tutor')).userId,
      invitationId: (await instructor.ok('POST /courses/:courseId/staff-invitations', { role: 'tutor' })).id,
      submissionId: (await student.attempt('double', source)).id,
      callId: (await student.ok('PUT /courses/:courseId/call', help)).call!.id,
    };

    const routed = site.routes.routes.map(({ method, path }) => `${method} ${path.replace(/^\/api|\{.*\}/g, '')}`);
    expect(routed.sort()).toEqual(Object.keys(RULES).sort());

    for (const [name, [allowed, input, statuses = [200]]] of Object.entries(RULES)) {
      const statusOf = async (client: Client, more = {}, headers = {}) =>
        (await client.request(name, input, { ...params, ...more }, headers)).status;

      const strangers = [{ Origin: 'null' }, { Origin: 'http://other.example' }, { 'Sec-Fetch-Site': 'same-site' }];
      for (const headers of strangers) expect(await statusOf(people[allowed.at(-1)!], {}, headers), name).toBe(403);

      // The other course's instructor, in their own course, naming this course's things.
      if (/:(student|user|invitation|submission|call)Id/.test(name)) {
        expect(await statusOf(other.instructor, { courseId: other.courseId }), `${name} across courses`).toBe(404);
      }
      for (const person of PEOPLE.filter((one) => !allowed.includes(one))) {
        const hidden = person === 'outsider' || (person === 'classmate' && name.endsWith(':submissionId'));
        expect(await statusOf(people[person]), `${name} as ${person}`).toBe(
          person === 'visitor' ? 401 : hidden ? 404 : 403,
        );
      }
      for (const [index, person] of allowed.entries()) {
        expect(await statusOf(people[person]), `${name} as ${person}`).toBe(statuses[index] ?? statuses[0]);
      }
    }
    expect(site.world.logged).toEqual([]);
  });

  test('ids in a body reach no other course, and secrets go only to those who may use them', async () => {
    const course = await openCourse(dialect);
    const other = await addOtherCourse(course);
    const stranger = await course.site.enter(course.joinCode, 'Unconfirmed');
    const own = await course.site.enter(other.joinCode, 'Own');
    const entry = await course.instructor.ok('POST /courses/:courseId/students', { name: 'Invited' });
    const attempts: [EndpointName, unknown][] = [
      ['POST /courses/:courseId/regrade', { labId: 'basics', studentId: stranger.studentId }],
      ['POST /courses/:courseId/confirmations', { confirmations: [{ studentId: stranger.studentId, entryId: null }] }],
      ['POST /courses/:courseId/confirmations', { confirmations: [{ studentId: own.studentId, entryId: entry.id }] }],
    ];
    for (const [name, input] of attempts) expect((await other.instructor.refused(name, input)).status).toBe(404);

    const tutor = await course.addStaff('tutor', 'Tutor');
    const invitations = async (client: Client) =>
      (await client.ok('GET /courses/:courseId/students')).filter(({ invitation }) => invitation);
    expect(await invitations(course.instructor)).toHaveLength(1);
    expect(await invitations(tutor)).toEqual([]);
    expect((await stranger.ok('GET /courses/:courseId')).joinCode).toBeNull();
  });
});
