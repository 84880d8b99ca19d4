import { expect, onTestFinished } from 'vitest';
import type { EndpointName, InputOf, OutputOf } from '@/server/api/endpoints';
import { openDatabase, type DataLocation } from '@/server/db/open';
import type { Db } from '@/server/db/schema';
import { DOUBLE, program } from './catalog';
import { eventually, type Client, type Send } from './client';
import { openCourse } from './site';

const STUDENTS = 8;

/** What the server has said yes to. Each has a label of its own, so that no later write can cover up a lost one. */
export interface Acknowledged {
  drafts: string[];
  submissions: string[];
  marks: string[];
}

/** Students who save, submit and get signed off without a pause, and who try again when a request fails. */
export class BusyLab {
  readonly acknowledged: Acknowledged = { drafts: [], submissions: [], marks: [] };
  /** The status of each request that failed, or 0 where there was no answer. */
  readonly failures: number[] = [];
  private working = true;
  private workers: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly location: DataLocation,
    private readonly tutor: Client,
    private readonly students: Client[],
  ) {
    onTestFinished(() => void (this.working = false));
  }

  static async enrol(where: Parameters<typeof openCourse>[0]) {
    const { site, addStaff, addStudent } = await openCourse(where);
    const students = [];
    for (let number = 1; number <= STUDENTS; number++) students.push(await addStudent(number));
    const lab = new BusyLab(site.location, await addStaff('tutor', 'Tutor'), students);
    await site.close();
    return lab;
  }

  start(send: Send) {
    for (const client of [this.tutor, ...this.students]) client.send = send;
    this.workers = Promise.all(this.students.map((student, number) => this.work(student, number)));
  }

  /** Waits until this many more students have been signed off. */
  async goOn(rounds: number) {
    const target = this.acknowledged.marks.length + rounds;
    const reached = eventually(async () => expect(this.acknowledged.marks.length).toBeGreaterThanOrEqual(target));
    await Promise.race([reached, this.workers]);
  }

  /** Stops, and checks that nothing is lost and that each submission ends up graded once, rightly. */
  async finish() {
    this.working = false;
    await this.workers;
    const { db } = await openDatabase(this.location);
    try {
      await eventually(async () => expect(await db.selectFrom('gradingJobs').select('lease').execute()).toEqual([]));
      await expectStored(db, this.acknowledged);
      const graded = await db
        .selectFrom('submissions')
        .leftJoin('gradings', 'submissionId', 'id')
        .select(['requestId', 'verdict', 'gradings.round'])
        .execute();
      const expected = this.acknowledged.submissions.map(
        (label) => `${label} ${isRight(label) ? 'passed' : 'failed'} 1`,
      );
      expect(graded.map((row) => Object.values(row).join(' ')).sort()).toEqual(expected.sort());
    } finally {
      await db.destroy();
    }
  }

  private async work(student: Client, number: number) {
    const { drafts, submissions, marks } = this.acknowledged;
    for (let round = 0; this.working; round++) {
      const label = `student-${number}-round-${round}`;
      await this.insist(student, 'PUT /drafts/:key', { source: sourceFor(label), baseRevision: 0 }, { key: label });
      drafts.push(label);
      const attempt = { requestId: label, labId: 'basics', exerciseId: 'double', source: sourceFor(label) };
      if (await this.insist(student, 'POST /courses/:courseId/submissions', attempt)) submissions.push(label);
      await this.insist(student, 'PUT /courses/:courseId/call', {
        labId: 'basics',
        seat: 'A1',
        reason: { kind: 'sign-off', checkpoint: 1 },
      });
      const mark = 'PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint';
      await this.insist(
        this.tutor,
        mark,
        { outcome: 'signed-off', comment: label },
        { studentId: student.studentId, checkpoint: 1 },
      );
      marks.push(label);
    }
  }

  /** Sends until the server says yes. Nothing comes back for a submission that is over the student's limit. */
  private async insist<Name extends EndpointName>(client: Client, name: Name, input: InputOf<Name>, params = {}) {
    const { status, body } = await eventually(async () => {
      const answer = await client.request(name, input, params).then(
        async (response) => ({ status: response.status, body: await response.json() }),
        () => ({ status: 0, body: null }),
      );
      if (answer.status !== 0 && answer.status !== 503) return answer;
      this.failures.push(answer.status);
      throw new Error(`${name} failed with ${answer.status}`);
    });
    if (status === 429 && name.endsWith('submissions')) return undefined;
    expect(status, JSON.stringify(body)).toBe(200);
    return body as OutputOf<Name>;
  }
}

const isRight = (label: string) => /[02468]$/.test(label);
const sourceFor = (label: string) =>
  program(`${(isRight(label) ? DOUBLE.right : DOUBLE.wrong).files['main.ts']} // ${label}`);

export async function expectStored(db: Db, { drafts, submissions, marks }: Acknowledged) {
  const sources = (labels: string[]) =>
    expect.arrayContaining(labels.map((label) => ({ source: JSON.stringify(sourceFor(label)) })));
  expect(submissions.length).toBeGreaterThan(0);
  expect(await db.selectFrom('drafts').select('source').execute()).toEqual(sources(drafts));
  expect(await db.selectFrom('submissionSources').select('source').execute()).toEqual(sources(submissions));

  const events = await db.selectFrom('events').selectAll().where('action', '=', 'mark').orderBy('id').execute();
  const recorded = events.map(({ studentId, summary }) => [studentId, summary.split(': ')[1]] as const);
  expect(recorded.map(([, label]) => label)).toEqual(expect.arrayContaining(marks));
  const standing = await db.selectFrom('marks').selectAll().execute();
  expect(new Map(standing.map(({ studentId, comment }) => [studentId, comment]))).toEqual(new Map(recorded));
}
