import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import type { ExportFormat, OverrideRequest } from '@/server/gradebook/model';
import { DOUBLE, GREET, program } from './catalog';
import { eventually, type Client } from './client';
import { DIALECTS } from './databases';
import { codeOf, DAY, MINUTE, openCourse, openSite } from './site';

const OVERRIDE = 'PUT /courses/:courseId/students/:studentId/labs/:labId/override';
const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section
"One, Sample",51,001,one,Lab A
"Two, Sample",52,,two,Lab B
"Three, Sample",53,003,three,Lab B`;

async function importText(instructor: Client, text: string) {
  const preview = await instructor.ok('POST /courses/:courseId/roster/preview', { content: { text } });
  const fingerprint = preview.kind === 'ready' ? preview.fingerprint : '';
  await instructor.ok('POST /courses/:courseId/roster/apply', { content: { text }, fingerprint, dropMissing: false });
  return instructor.ok('GET /courses/:courseId/students');
}

const download = (instructor: Client, format: ExportFormat) =>
  instructor.request('GET /courses/:courseId/exports/:format', undefined, { format });
const lines = async (instructor: Client, format: ExportFormat) =>
  (await (await download(instructor, format)).text()).trimEnd().split('\r\n');

describe.each(DIALECTS)('on %s', (dialect) => {
  test('work, marks and overrides reach the grid and all three exports', async () => {
    const { site, instructor, addStaff } = await openCourse(dialect);
    const tutor = await addStaff('tutor', 'Tutor');
    const [one, three, two] = await importText(instructor, CANVAS);
    const student = await site.enter(codeOf(one!.invitation), 'One');
    await student.attempt('double', DOUBLE.wrong);
    await student.attempt('double', DOUBLE.right);
    const mark = 'PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint';
    await tutor.ok(mark, { outcome: 'signed-off' }, { studentId: one!.id, checkpoint: 1 });
    const override = (studentId: string, request: OverrideRequest) => instructor.ok(OVERRIDE, request, { studentId });
    await override(one!.id, { item: 'exercise:greet', points: 'excused' });
    await override(two!.id, { item: 'lab', points: 'excused', reason: 'Away' });
    await override(three!.id, { item: 'exercise:greet', points: 1.5 });
    await override(three!.id, { item: 'exercise:greet', points: null });
    await expect(override(three!.id, { item: 'checkpoint:1', points: 10 })).rejects.toThrow(
      'The most that this can earn is 1.',
    );
    await expect(override(three!.id, { item: 'exercise:gone', points: 1 })).rejects.toThrow('no such exercise');
    expect((await instructor.ok('GET /courses/:courseId/history')).slice(0, 3).map(({ summary }) => summary)).toEqual([
      'Undid the override of Greet in Basics',
      'Set the score of Greet in Basics to 1.5 of 3',
      'Excused Basics: Away',
    ]);

    const { rows } = await tutor.ok('GET /courses/:courseId/labs/:labId/grid');
    expect(rows[0]?.score).toEqual(await student.score());
    const totals = (await instructor.ok('GET /courses/:courseId/gradebook')).rows.map(
      ({ total }) => `${total.earned}/${total.possible}`,
    );
    expect(totals).toEqual(['3/9', '0/12', '0/5']);

    expect(await lines(instructor, 'canvas')).toEqual([
      'Student,ID,SIS User ID,SIS Login ID,Section,Basics,Extra',
      'Points Possible,,,,,7,5',
      '"One, Sample",51,001,one,Lab A,5.25,',
      '"Three, Sample",53,003,three,Lab B,,',
      '"Two, Sample",52,,two,Lab B,EX,',
    ]);
    await instructor.ok('PUT /courses/:courseId/labs/:labId', { dueAt: site.now() - DAY }, { labId: 'extra' });
    expect(await lines(instructor, 'moodle')).toEqual([
      'Username,Name,Basics,Extra',
      'one,Sample One,5.25,0',
      'three,Sample Three,,0',
      'two,Sample Two,,0',
    ]);
    const plain = Papa.parse<Record<string, string>>((await lines(instructor, 'plain')).join('\n'), {
      header: true,
    }).data;
    expect(plain[0]).toMatchObject({
      ID: '001',
      Total: '3',
      'Basics: double attempts': '2',
      'Basics: greet points': 'EX',
      'Basics: greet status': 'untried, excused by Instructor',
      'Basics: checkpoint 1 marked by': 'Tutor',
      'Basics: checkpoint 1 marked at': expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d UTC$/),
    });
  });

  test('exports keep text as text, and Moodle gets no blank identifier', async () => {
    const { site, instructor } = await openCourse(dialect);
    await instructor.ok('PATCH /courses/:courseId', { title: 'Café "1"\r\n/../' });
    site.world.catalog.labs[0]!.title = '=Final Score (12)';
    await importText(instructor, 'name,id,email\n=1+1,-7,\n"@SUM(A1);=2+2",+8,b@example.edu\nNo Id,,c@example.edu');
    for (const format of ['canvas', 'moodle', 'plain'] as const) {
      const text = (await lines(instructor, format)).join('\n');
      expect(text).toContain(`"'=1+1"`);
      for (const delimiter of [',', ';']) {
        expect(
          Papa.parse<string[]>(text, { delimiter })
            .data.flat()
            .filter((cell) => /^[=+@-]/.test(cell)),
        ).toEqual([]);
      }
    }
    expect((await lines(instructor, 'canvas'))[0]).toContain("'=Final-Score [12]");
    expect(await lines(instructor, 'moodle')).toHaveLength(3);
    expect((await instructor.ok('GET /courses/:courseId/exports'))[1]).toMatchObject({
      matchBy: 'ID number',
      leftOut: [{ name: 'No Id' }],
    });
    expect((await download(instructor, 'plain')).headers.get('Content-Disposition')).toBe(
      'attachment; filename="cafe-1-grades-plain.csv"',
    );
  });

  test('insights name the commonest failures and who is stuck', async () => {
    const { site, instructor, addStudent } = await openCourse(dialect);
    const [stuck, slow, done] = [await addStudent(1), await addStudent(2), await addStudent(3)];
    for (const source of [program('('), DOUBLE.wrong, DOUBLE.prying]) await stuck.attempt('double', source);
    await slow.attempt('double', DOUBLE.wrong);
    for (const source of [DOUBLE.wrong, DOUBLE.right]) await done.attempt('double', source);
    await done.attempt('greet', GREET.right);
    const insights = () => instructor.ok('GET /courses/:courseId/labs/:labId/insights');
    expect(await insights()).toMatchObject({
      exercises: [
        {
          tried: 3,
          passed: 1,
          failures: [
            { check: 'Doubles a number', students: 3, stillFailing: 1 },
            { check: 'Copes with the secret case (hidden)', students: 1, stillFailing: 1 },
            { check: 'The program compiles and runs', students: 1, stillFailing: 0 },
          ],
        },
        { tried: 1, passed: 1, failures: [] },
      ],
      stuck: [{ name: 'Student 1', attempts: 3 }],
    });
    site.world.skew = 15 * MINUTE;
    expect((await insights()).stuck.map(({ name }) => name)).toEqual(['Student 1', 'Student 2']);
  });
});

test('the demo has an account for each role, graded work and a queue', async () => {
  const site = await openSite('sqlite', { demo: true });
  expect(site.setupLink).toBeNull();
  const { demoAccounts } = await site.visitor().ok('GET /me');
  expect(demoAccounts.map(({ role }) => role)).toEqual(['instructor', 'tutor', 'student']);
  const [instructor] = await Promise.all(
    demoAccounts.map(async ({ role, email, password }) => {
      const client = site.visitor();
      const { courses } = await client.ok('POST /sign-in', { email, password });
      expect(courses).toMatchObject([{ role }]);
      client.params = { courseId: courses[0]!.courseId, labId: 'basics' };
      return client;
    }),
  );
  const kinds = (await instructor!.ok('GET /courses/:courseId/queue')).map(({ reason }) => reason.kind);
  expect(new Set(kinds)).toEqual(new Set(['help', 'sign-off']));
  await eventually(async () => {
    const { rows } = await instructor!.ok('GET /courses/:courseId/labs/:labId/grid');
    expect(new Set(rows.map(({ score }) => score.exercises[0]?.status))).toEqual(
      new Set(['passed', 'failed', 'untried']),
    );
    expect(new Set(rows.map(({ student }) => student.status))).toEqual(new Set(['joined', 'invited', 'unconfirmed']));
  });
});
