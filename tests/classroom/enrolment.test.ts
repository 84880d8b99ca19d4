import { describe, expect, test } from 'vitest';
import type { RosterUpload } from '@/server/rosters/model';
import { GREET } from './catalog';
import { DIALECTS } from './databases';
import { codeOf, DAY, openCourse } from './site';

const ROSTER = 'name,id,email\nSample One,001,one@example.edu\nSample Two,002,two@example.edu';
const CONFIRM = 'POST /courses/:courseId/confirmations';

describe.each(DIALECTS)('on %s', (dialect) => {
  async function openRoster() {
    const course = await openCourse(dialect);
    const { instructor } = course;
    const list = () => instructor.ok('GET /courses/:courseId/students');
    async function preview(upload: RosterUpload) {
      const answer = await instructor.ok('POST /courses/:courseId/roster/preview', upload);
      if (answer.kind === 'unclear') throw new Error(answer.reason);
      return {
        ...answer,
        apply: (dropMissing = false) =>
          instructor.ok('POST /courses/:courseId/roster/apply', {
            ...upload,
            fingerprint: answer.fingerprint,
            dropMissing,
          }),
      };
    }
    const paste = async (text: string, dropMissing?: boolean) =>
      (await preview({ content: { text } })).apply(dropMissing);
    return { ...course, list, preview, paste };
  }

  test('a roster is previewed, applied and imported again, and no work is deleted', async () => {
    const { site, instructor, joinCode, list, preview, paste } = await openRoster();
    const first = await preview({
      content: { base64: Buffer.from(`${ROSTER}\nSample Again,001,`).toString('base64') },
    });
    expect(first.changes).toMatchObject({ added: [{ line: 2 }, { line: 3 }], problems: [{ line: 4 }] });
    expect(await list()).toEqual([]);
    await first.apply();
    await expect(first.apply()).rejects.toThrow('preview it again');

    const [one, two] = await list();
    const invitations = await (await instructor.request('GET /courses/:courseId/invitations.csv')).text();
    expect(invitations).toContain(`Sample Two,002,two@example.edu,,http://localhost${two!.invitation!.path}`);
    const student = await site.enter(codeOf(one!.invitation), 'Own Name');
    await expect(site.enter(codeOf(one!.invitation), 'Latecomer')).rejects.toThrow('does not work');
    await student.attempt('greet', GREET.right);

    const without = 'id;name\n002;Sample Renamed';
    expect(await paste(without)).toMatchObject({
      updated: [{ after: { email: 'two@example.edu' } }],
      missing: [{ id: one!.id }],
    });
    await student.ok('GET /courses/:courseId');
    await paste(without, true);
    expect((await student.refused('GET /courses/:courseId')).status).toBe(404);
    expect((await student.refused('POST /join', { code: joinCode })).status).toBe(403);
    expect((await instructor.ok('GET /courses/:courseId/gradebook')).rows).toHaveLength(1);

    await paste(ROSTER);
    expect((await student.score()).earned).toBe(3);
    expect(await paste(ROSTER)).toEqual({ added: [], updated: [], unchanged: 2, missing: [], problems: [] });
    const taken = await instructor.refused(
      'PATCH /courses/:courseId/students/:studentId',
      { email: 'ONE@example.edu' },
      { studentId: two!.id },
    );
    expect(taken.message).toBe('one@example.edu belongs to Sample One in this course.');
  });

  test('columns that cannot be told are asked for', async () => {
    const { instructor, list, preview } = await openRoster();
    const content = { text: 'Wer;Wo;Kennung\nSample One;Room A;001' };
    expect(await instructor.ok('POST /courses/:courseId/roster/preview', { content })).toMatchObject({
      kind: 'unclear',
      sample: [{ line: 1, cells: ['Wer', 'Wo', 'Kennung'] }, { line: 2 }],
    });
    await (await preview({ content, layout: { columns: { name: 0, institutionId: 2 }, headerLine: 1 } })).apply();
    expect(await list()).toMatchObject([{ name: 'Sample One', institutionId: '001' }]);
  });

  test('typing another student’s id and email gains nothing, before or after the import', async () => {
    const { site, instructor, joinCode, list, paste } = await openRoster();
    const early = await site.enter(joinCode, 'One', '001');
    await paste(ROSTER);
    const late = await site.enter(joinCode, 'Two', '002');
    const entries = (await list()).filter(({ status }) => status === 'invited');
    expect(entries.map(({ name }) => name)).toEqual(['Sample One', 'Sample Two']);

    const override = { item: 'lab' as const, points: 'excused' as const, reason: 'A private matter' };
    await instructor.ok('PUT /courses/:courseId/students/:studentId/labs/:labId/override', override, {
      studentId: entries[1]!.id,
    });
    for (const impostor of [early, late]) {
      await impostor.attempt('greet', GREET.right);
      const progress = await impostor.ok('GET /courses/:courseId/progress');
      expect(progress.student.status).toBe('unconfirmed');
      expect(JSON.stringify(progress)).not.toMatch(/Sample (One|Two)|private/);
    }
    const moodle = await instructor.request(
      'GET /courses/:courseId/exports/:format',
      { labId: 'basics' },
      { format: 'moodle' },
    );
    expect((await moodle.text()).split('\r\n').slice(1)).toEqual([
      '001,one@example.edu,Sample One,',
      '002,two@example.edu,Sample Two,',
      '',
    ]);
    const [canvas] = await instructor.ok('GET /courses/:courseId/exports');
    expect(canvas).toMatchObject({ students: 2, leftOut: [{ name: 'One' }, { name: 'Two' }] });
    expect(
      (await instructor.refused(CONFIRM, { confirmations: [{ studentId: late.studentId, entryId: null }] })).status,
    ).toBe(409);
  });

  test('an email address that is a Canvas user name finds that entry, and cannot make a second row for it', async () => {
    const { site, instructor, joinCode, list, paste } = await openRoster();
    await paste('Student,ID,SIS User ID,SIS Login ID,Section\n"One, Sample",51,001,One@example.edu,A');
    const [entry] = await list();
    const { studentId } = await site.enter(joinCode, 'One');
    expect((await list()).find(({ id }) => id === studentId)?.suggestedEntryId).toBe(entry!.id);
    expect((await instructor.refused(CONFIRM, { confirmations: [{ studentId, entryId: null }] })).message).toBe(
      'one@example.edu belongs to Sample One in this course.',
    );
  });

  test('a student who came by code becomes their entry, with their work, and that can be undone', async () => {
    const { site, instructor, joinCode, list, paste } = await openRoster();
    await paste(ROSTER);
    const [one, two] = await list();
    const dueAt = site.now() + DAY;
    await instructor.ok('PUT /courses/:courseId/labs/:labId', { dueAt });
    await instructor.ok(
      'PUT /courses/:courseId/students/:studentId/labs/:labId/extension',
      { dueAt: dueAt + DAY },
      { studentId: one!.id },
    );
    const student = await site.enter(joinCode, 'Nickname', '001');
    const { studentId } = student;
    await student.attempt('greet', GREET.right);
    await student.ok('POST /join', { code: joinCode });
    expect((await list()).filter(({ suggestedEntryId }) => suggestedEntryId)).toMatchObject([
      { id: studentId, suggestedEntryId: one!.id },
    ]);

    await instructor.ok(CONFIRM, { confirmations: [{ studentId, entryId: one!.id }] });
    expect(await list()).toMatchObject([
      { name: 'Sample One', status: 'joined', accountEmail: 'nickname@example.edu' },
      { id: two!.id },
    ]);
    expect(await student.score()).toMatchObject({ earned: 3, extended: true });
    await expect(site.enter(codeOf(one!.invitation), 'Latecomer')).rejects.toThrow('does not work');
    expect((await student.refused('POST /join', { code: codeOf(two!.invitation) })).status).toBe(409);

    await instructor.ok('POST /courses/:courseId/students/:studentId/unlink', undefined, { studentId });
    expect(await list()).toMatchObject([
      { name: 'Nickname', institutionId: null },
      { name: 'Sample One', status: 'invited' },
      {},
    ]);
    await student.ok('POST /join', { code: codeOf(two!.invitation) });
    expect(await student.ok('GET /courses/:courseId/progress')).toMatchObject({
      student: { name: 'Sample Two', status: 'joined' },
      scores: [{ earned: 3, extended: false }, {}],
    });
  });

  test('the largest roster imports, and a larger one is refused', async () => {
    const { instructor, paste } = await openRoster();
    const roster = (count: number) =>
      ['name,id', ...Array.from({ length: count }, (_, n) => `Sample ${n},s${n}`)].join('\n');
    await expect(paste(roster(5_001))).rejects.toThrow('at most 5,000 students');
    await paste(roster(5_000));
    expect((await instructor.ok('GET /courses/:courseId/gradebook')).rows).toHaveLength(5_000);
  });
});
