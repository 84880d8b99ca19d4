import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import type { GradeRequest } from '@/server/grading';
import { finishJob, takeJob } from '@/server/submissions/jobs';
import { DOUBLE, fixture, GREET, program } from './catalog';
import { eventually, type Client } from './client';
import { DIALECTS } from './databases';
import { DAY, grader, MINUTE, openCourse, openSite } from './site';

const SUBMIT = 'POST /courses/:courseId/submissions';
const SOLUTION = 'GET /courses/:courseId/labs/:labId/exercises/:exerciseId/solution';
const NOT_GRADING = { queue: { slots: 0 } };

const drained = (instructor: Client) =>
  eventually(async () =>
    expect((await instructor.ok('GET /courses/:courseId/labs/:labId/insights')).grading.waiting).toBe(0),
  );

describe.each(DIALECTS)('on %s', (dialect) => {
  test('the server grades every attempt, and keeps hidden checks and solutions to itself', async () => {
    const { instructor, addStudent, site } = await openCourse(dialect);
    const student = await addStudent(1);
    const solution = (exerciseId: string) => student.request(SOLUTION, undefined, { exerciseId });

    const claim = {
      requestId: 'claim',
      labId: 'basics',
      exerciseId: 'double',
      source: DOUBLE.wrong,
      verdict: 'passed',
    };
    const wrong = await student.graded((await student.ok(SUBMIT, claim)).id);
    expect(wrong).toMatchObject({ attempt: 1, verdict: 'failed', source: DOUBLE.wrong, results: { hidden: null } });
    expect(wrong.results?.checks[0]?.message).toContain('expected the result to be');
    const broken = await student.attempt('double', program('export const = 1'));
    expect(broken.results?.problems[0]).toMatchObject({ severity: 'error', location: { line: 1 } });

    const prying = await student.attempt('double', DOUBLE.prying);
    expect(prying).toMatchObject({ verdict: 'failed', results: { hidden: { passed: 0, total: 1, checks: null } } });
    const seen = [
      prying,
      await student.ok('GET /courses/:courseId/progress'),
      await student.ok('GET /courses/:courseId'),
      await student.ok('GET /labs'),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/-987654|secret|model answer/);
    expect(JSON.stringify((await instructor.graded(prying.id)).results?.hidden)).toMatch(/secret case.*got -987654/);
    expect((await solution('double')).status).toBe(403);

    expect(await student.attempt('double', DOUBLE.right)).toMatchObject({ attempt: 4, verdict: 'passed' });
    await student.attempt('double', DOUBLE.wrong);
    expect((await student.score()).exercises[0]).toMatchObject({ status: 'passed', attempts: 5, earned: 2 });
    expect(await (await solution('double')).text()).toContain('model answer');
    expect((await solution('greet')).status).toBe(403);
    await instructor.ok('PUT /courses/:courseId/labs/:labId', { solutionsReleased: true });
    expect((await solution('greet')).status).toBe(200);
    expect((await student.request(SOLUTION, undefined, { labId: 'extra', exerciseId: 'greet' })).status).toBe(403);
    expect(await site.db.selectFrom('submissions').select('seed').distinct().execute()).toHaveLength(5);
  });

  test('a tutor gets the very run that was graded, and a program to try', async () => {
    const { addStaff, addStudent } = await openCourse(dialect);
    const [tutor, student] = [await addStaff('tutor', 'Tutor'), await addStudent(1)];
    const { id: submissionId, results } = await student.attempt('double', DOUBLE.wrong);
    const replay = await tutor.ok('POST /courses/:courseId/submissions/:submissionId/replay', undefined, {
      submissionId,
    });
    expect(replay.checks[0]?.message).toBe(results?.checks[0]?.message);
    expect(replay.checks[0]?.recording?.steps[0]?.description).toContain('double(');
    expect(results?.checks[0]?.recording).toBeUndefined();

    await student.ok('PUT /drafts/:key', { source: GREET.wrong, baseRevision: 0 }, { key: 'labs/basics/greet' });
    const work = await tutor.ok('GET /courses/:courseId/students/:studentId/labs/:labId/work', undefined, {
      studentId: student.studentId,
    });
    expect(work).toMatchObject([
      { latest: { id: submissionId }, draft: null },
      { latest: null, draft: { source: GREET.wrong } },
    ]);
    const compile = 'POST /courses/:courseId/labs/:labId/exercises/:exerciseId/compile';
    const { compiled } = await tutor.ok(compile, { source: GREET.wrong }, { exerciseId: 'greet' });
    expect(compiled.ok && compiled.bundle.code).toContain('Goodbye');
  });

  test('a repeated request is one attempt, stored before it is graded', async () => {
    const { site, addStudent } = await openCourse(dialect, NOT_GRADING);
    const student = await addStudent(1);
    const request = { requestId: 'once', labId: 'basics', exerciseId: 'greet', source: GREET.right };
    const answers = await Promise.all([1, 2, 3, 4].map(() => student.ok(SUBMIT, request)));
    expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
    expect(answers[0]).toMatchObject({ attempt: 1, verdict: 'pending', ahead: 0 });
    expect((await student.refused(SUBMIT, { ...request, source: GREET.wrong })).status).toBe(409);

    await openSite(site.location);
    expect((await student.graded(answers[0]!.id)).verdict).toBe('passed');
    expect(await student.ok(SUBMIT, request)).toMatchObject({ id: answers[0]!.id, verdict: 'passed' });
    expect(await student.ok('GET /courses/:courseId/submissions')).toHaveLength(1);
  });

  test('late attempts are flagged until an extension covers them', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect);
    const student = await addStudent(1);
    const dueAt = site.now() + DAY;
    await instructor.ok('PUT /courses/:courseId/labs/:labId', { dueAt, latePenalty: 25 });
    expect((await student.attempt('double', DOUBLE.wrong)).late).toBe(false);
    site.world.skew = 2 * DAY;
    expect((await student.attempt('double', DOUBLE.right)).late).toBe(true);
    expect((await student.score()).earned).toBe(1.5);

    const EXTEND = 'PUT /courses/:courseId/students/:studentId/labs/:labId/extension';
    const { studentId } = student;
    expect((await instructor.refused(EXTEND, { dueAt: dueAt - 1 }, { studentId })).field).toBe('dueAt');
    await instructor.ok(EXTEND, { dueAt: dueAt + 2 * DAY }, { studentId });
    expect((await student.ok('GET /courses/:courseId/submissions')).map(({ late }) => late)).toEqual([false, false]);
    expect(await student.score()).toMatchObject({ earned: 2, extended: true });
  });

  test('a student who floods the queue waits behind the others', async () => {
    const { site, addStudent } = await openCourse(dialect, NOT_GRADING);
    const [flooder, quiet] = [await addStudent(1), await addStudent(2)];
    for (let sent = 0; sent < 5; sent++) await flooder.submit('double', DOUBLE.endless);
    const request = { requestId: 'sixth', labId: 'basics', exerciseId: 'double', source: DOUBLE.right };
    expect(await flooder.refused(SUBMIT, request)).toMatchObject({
      status: 429,
      message: expect.stringContaining('5 submissions waiting'),
    });
    const { id, ahead } = await quiet.submit('double', DOUBLE.right);
    expect(ahead).toBe(1);

    // The flooder's first job is held until the quiet student has a grade, so no later one of theirs may start.
    let begun = 0;
    const grade = async (job: GradeRequest) => {
      if (job.source.files['main.ts']?.includes('while') && ++begun === 1) await quiet.graded(id);
      return grader.grade(job);
    };
    const server = await openSite(site.location, { grader: { grade }, queue: { slots: 4 } });
    expect((await quiet.graded(id)).verdict).toBe('passed');
    await server.close();
    expect(begun).toBe(1);
    const first = (await flooder.ok('GET /courses/:courseId/submissions')).at(-1)!;
    expect((await flooder.graded(first.id)).results?.checks[0]?.problem?.message).toMatch(/\w/);
  });

  test('submitting is limited by the minute', async () => {
    const { site, addStudent } = await openCourse(dialect);
    const student = await addStudent(1);
    for (let sent = 0; sent < 20; sent++) await student.attempt('double', program('('));
    await expect(student.submit('double', DOUBLE.right)).rejects.toThrow('Too many submissions');
    site.world.skew = MINUTE;
    expect((await student.submit('double', DOUBLE.right)).attempt).toBe(21);
  });

  test('a server that stalls past its lease cannot record a second result', async () => {
    const { site, addStudent } = await openCourse(dialect, NOT_GRADING);
    const student = await addStudent(1);
    const { id } = await student.submit('double', DOUBLE.right);
    const school = { db: site.db, now: site.now, catalog: () => site.world.catalog };
    const takers = await Promise.all([1, 2, 3].map(() => takeJob(school, MINUTE)));
    const [stalled, ...others] = takers.filter((job) => job !== undefined);
    expect(others).toEqual([]);

    site.world.skew = MINUTE;
    const fresh = await takeJob(school, MINUTE);
    const report = (passed: boolean) => ({ open: { passed, checks: [], problems: [] }, hidden: null });
    await finishJob(school, stalled!, report(false));
    await finishJob(school, fresh!, report(true));
    await finishJob(school, stalled!, report(false));
    expect((await student.graded(id)).verdict).toBe('passed');
    expect(await site.db.selectFrom('gradings').selectAll().execute()).toHaveLength(1);
  });

  test('a broken checker is no failure of the student, and a regrade follows the mended one', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect, { queue: { leaseMs: 1_000 } });
    const student = await addStudent(1);
    const exercise = site.world.catalog.labs[0]!.exercises[0]!;
    const { checkFile, hiddenCheckFile } = exercise;
    await instructor.ok('PUT /courses/:courseId/labs/:labId', { autoSignOff: true });
    const regradeWith = async (files: Partial<typeof exercise>) => {
      Object.assign(exercise, files);
      expect(await instructor.ok('POST /courses/:courseId/regrade', { labId: 'basics', exerciseId: 'double' })).toEqual(
        { queued: 1 },
      );
      await drained(instructor);
      const { exercises, checkpoints } = await student.score();
      return [exercises[0]?.status, checkpoints[0]?.mark?.outcome];
    };

    exercise.checkFile = fixture('missing.ts');
    expect(await student.attempt('double', DOUBLE.prying)).toMatchObject({ verdict: 'error', results: null });
    expect((await instructor.ok('GET /courses/:courseId/labs/:labId/insights')).grading.errors).toBe(1);
    expect(site.world.logged.join()).toContain('missing.ts');

    expect(await regradeWith({ checkFile, hiddenCheckFile: undefined })).toEqual(['passed', 'signed-off']);
    expect(await regradeWith({ checkFile: fixture('missing.ts') })).toEqual(['passed', 'signed-off']);
    expect(await regradeWith({ checkFile, hiddenCheckFile })).toEqual(['failed', undefined]);
    const history = await instructor.ok('GET /courses/:courseId/history');
    expect(history.map(({ summary }) => summary)).toContain(
      'Regraded attempt 1 at basics/double from passed to failed',
    );
  });

  test('a write that fails is reported, and leaves nothing half done', async () => {
    const { site, addStudent } = await openCourse(dialect, NOT_GRADING);
    const student = await addStudent(1);
    const request = { requestId: 'retried', labId: 'basics', exerciseId: 'greet', source: GREET.right };
    await sql`alter table "submissionSources" rename to away`.execute(site.db);
    expect(await student.refused(SUBMIT, request)).toMatchObject({
      status: 503,
      message: 'The server may not have saved this. Please try again.',
    });
    expect(await student.ok('GET /courses/:courseId/submissions')).toEqual([]);
    await sql`alter table away rename to "submissionSources"`.execute(site.db);
    expect((await student.ok(SUBMIT, request)).attempt).toBe(1);
  });

  test('grades outlive a lab’s content, and its place in the course', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect);
    const student = await addStudent(1);
    await student.attempt('greet', GREET.right);
    await instructor.ok('DELETE /courses/:courseId/labs/:labId');
    await expect(student.submit('greet', GREET.right)).rejects.toThrow('not part of the course');
    await instructor.ok('PUT /courses/:courseId/labs/:labId', {});

    site.world.catalog.labs.shift();
    expect((await student.ok('GET /courses/:courseId')).labs).toMatchObject([
      { id: 'extra' },
      { title: 'Basics', missing: true },
    ]);
    expect(await student.score()).toMatchObject({ earned: 3, possible: 7 });
    await expect(student.submit('greet', GREET.right)).rejects.toThrow('no such exercise');
    expect((await instructor.refused('POST /courses/:courseId/regrade', { labId: 'basics' })).status).toBe(409);
  });
});
