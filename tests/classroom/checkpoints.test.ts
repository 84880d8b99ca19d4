import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { DOUBLE, GREET } from './catalog';
import type { Client } from './client';
import { DIALECTS } from './databases';
import { openCourse, openSite } from './site';

const MARK = 'PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint';
const UNDO = 'DELETE /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint';
const CLAIM = 'POST /courses/:courseId/calls/:callId/claim';
const FINISH = 'POST /courses/:courseId/calls/:callId/finish';

async function call(student: Client, checkpoint: number | null, seat = 'A1') {
  const reason = checkpoint
    ? { kind: 'sign-off' as const, checkpoint }
    : { kind: 'help' as const, exerciseId: 'greet' };
  return (await student.ok('PUT /courses/:courseId/call', { labId: 'basics', reason, seat })).call!;
}
const stateOf = async (student: Client) => (await student.ok('GET /courses/:courseId/pulse')).call?.state;
const outcomes = async (student: Client) => (await student.score()).checkpoints.map(({ mark }) => mark?.outcome);

describe.each(DIALECTS)('on %s', (dialect) => {
  test('a student calls, is sent back, calls again and is signed off, all on the record', async () => {
    const { instructor, addStaff, addStudent } = await openCourse(dialect);
    const tutor = await addStaff('tutor', 'Tutor');
    const [first, second] = [await addStudent(1), await addStudent(2)];
    const { id: callId } = await call(first, 1);
    await call(second, null);
    expect(await call(first, 1, 'C7')).toMatchObject({ id: callId, seat: 'C7', state: { place: 1 } });
    expect(await stateOf(second)).toEqual({ kind: 'waiting', place: 2 });
    await expect(call(first, 3)).rejects.toThrow('no such checkpoint');

    expect((await tutor.ok('POST /courses/:courseId/queue/next'))?.id).toBe(callId);
    expect(await stateOf(first)).toMatchObject({ kind: 'claimed', tutorName: 'Tutor' });
    expect(await stateOf(second)).toEqual({ kind: 'waiting', place: 1 });
    expect((await call(first, 2)).reason).toEqual({ kind: 'sign-off', checkpoint: 1 });

    const { revision } = await first.ok('GET /courses/:courseId/pulse');
    expect((await tutor.refused(FINISH, { outcome: 'sent-back' }, { callId })).field).toBe('comment');
    await tutor.ok(FINISH, { outcome: 'sent-back', comment: '<b>Name</b> it' }, { callId });
    expect(await stateOf(first)).toMatchObject({ kind: 'closed', outcome: 'sent-back', comment: '<b>Name</b> it' });
    expect((await first.ok('GET /courses/:courseId/pulse')).revision).toBeGreaterThan(revision);

    const again = await call(first, 1);
    expect(again.state).toEqual({ kind: 'waiting', place: 2 });
    await tutor.ok(FINISH, { outcome: 'signed-off' }, { callId: again.id });
    expect((await first.score()).checkpoints[0]).toMatchObject({ earned: 1, mark: { markerName: 'Tutor' } });
    const { studentId } = first;
    await instructor.ok(UNDO, undefined, { studentId, checkpoint: 1 });
    expect((await first.score()).earned).toBe(0);

    const { events } = await instructor.ok('GET /courses/:courseId/students/:studentId', undefined, { studentId });
    expect(events.slice(0, 3).map(({ actorName, summary }) => `${actorName}: ${summary}`)).toEqual([
      'Instructor: Undid the sign-off of checkpoint 1 of Basics',
      'Tutor: Signed off checkpoint 1 of Basics',
      'Tutor: Sent back checkpoint 1 of Basics: <b>Name</b> it',
    ]);
  });

  test('tutors on two servers never get the same student', async () => {
    const { site, instructor, addStaff, addStudent } = await openCourse(dialect);
    const tutors = [await addStaff('tutor', 'Tutor A'), await addStaff('tutor', 'Tutor B'), instructor];
    // Two connections to SQLite in one thread would block each other, and only PostgreSQL is for several servers.
    if (dialect === 'postgres') tutors[1]!.send = (await openSite(site.location)).visitor().send;
    const students = [await addStudent(1), await addStudent(2), await addStudent(3)];
    const [{ id: callId }] = [await call(students[0]!, 1), await call(students[1]!, 1), await call(students[2]!, null)];

    const claims = await Promise.all(tutors.map((tutor) => tutor.request(CLAIM, undefined, { callId })));
    expect(claims.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    const loser = tutors[claims.findIndex(({ ok }) => !ok)]!;
    expect((await loser.refused(FINISH, { outcome: 'signed-off' }, { callId })).message).toContain(
      'is already with Student 1',
    );

    const nexts = await Promise.all(tutors.map((tutor) => tutor.ok('POST /courses/:courseId/queue/next')));
    expect(nexts.map((next) => next?.studentName).sort()).toEqual(['Student 2', 'Student 3', undefined]);
    await loser.ok('POST /courses/:courseId/calls/:callId/release', undefined, { callId });
    expect(await stateOf(students[0]!)).toEqual({ kind: 'waiting', place: 1 });
    await students[0]!.ok('DELETE /courses/:courseId/call');
    expect((await loser.refused(CLAIM, undefined, { callId })).message).toBe('Student 1 is no longer waiting.');
    await loser.ok('DELETE /courses/:courseId/queue');
    expect(await loser.ok('GET /courses/:courseId/queue')).toEqual([]);
  });

  test('a poll is answered "not modified" until something changes', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect);
    const student = await addStudent(1);
    const tagOf = async () => (await instructor.request('GET /courses/:courseId/queue')).headers.get('ETag')!;
    const poll = async (tag: string, client = instructor) =>
      (await client.request('GET /courses/:courseId/queue', undefined, {}, { 'If-None-Match': tag })).status;
    const tag = await tagOf();
    expect([await poll(tag), await poll(`W/${tag}`), await poll(tag, student)]).toEqual([304, 304, 403]);
    await call(student, null);
    expect(await poll(tag)).toBe(200);
    const next = await tagOf();
    site.world.catalog.labs[0]!.exercises[0]!.points = 9;
    expect(await poll(next)).toBe(200);
  });

  test('a mark or an override that cannot be recorded is not made', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect);
    const student = await addStudent(1);
    const where = { studentId: student.studentId, checkpoint: 1 };
    await instructor.ok(MARK, { outcome: 'signed-off' }, where);
    const before = await student.score();
    await sql`alter table events rename to away`.execute(site.db);
    const refusals = [
      await instructor.refused(MARK, { outcome: 'signed-off' }, { ...where, checkpoint: 2 }),
      await instructor.refused(UNDO, undefined, where),
      await instructor.refused(
        'PUT /courses/:courseId/students/:studentId/labs/:labId/override',
        { item: 'lab', points: 7 },
        where,
      ),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([503, 503, 503]);
    expect(await student.score()).toEqual(before);
  });

  test('a lab can sign off by itself, without overruling a tutor', async () => {
    const { instructor, addStudent } = await openCourse(dialect);
    const [early, sentBack] = [await addStudent(1), await addStudent(2)];
    for (const student of [early, sentBack]) await student.attempt('double', DOUBLE.right);
    await instructor.ok(
      MARK,
      { outcome: 'sent-back', comment: 'Tidy it' },
      { studentId: sentBack.studentId, checkpoint: 1 },
    );
    expect(await outcomes(early)).toEqual([undefined, undefined]);

    await instructor.ok('PUT /courses/:courseId/labs/:labId', { autoSignOff: true });
    expect(await outcomes(early)).toEqual(['signed-off', undefined]);
    expect(await outcomes(sentBack)).toEqual(['sent-back', undefined]);
    await sentBack.attempt('double', DOUBLE.right);
    expect(await outcomes(sentBack)).toEqual(['signed-off', undefined]);

    await call(early, 2);
    await early.attempt('greet', GREET.right);
    expect(await early.score()).toMatchObject({ earned: 7, checkpoints: [{}, { mark: { markerName: null } }] });
    expect(await stateOf(early)).toMatchObject({ kind: 'closed', outcome: 'signed-off' });
    const [latest] = await instructor.ok('GET /courses/:courseId/history');
    expect(latest).toMatchObject({ actorName: null, summary: 'Signed off checkpoint 2 of Basics automatically' });
  });
});
