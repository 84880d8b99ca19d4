import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import type { Step } from '@/sandbox-runtime/protocol/results';
import { openDatabase } from '@/server/db/open';
import { createGrader, readSource } from '@/server/grading';
import { person } from '../support/person';
import { serveAfresh } from '../support/serve';
import { atMost, mediansOf, percentile, timed } from './figures';
import { residentMb } from './processes';

const FOLDER = 'content/labs/gui-basics/multi-button';
const SOLUTION = readSource(`${FOLDER}/solution.ts`).files['solution.ts']!;
const CLASS = 300;
const GIVE_UP_MS = 180_000;
const PAGES = ['/labs/gui-basics/multi-button', '/recipes/persistent-window', '/labs', '/courses'];

/** No two answers are the same text, so that nothing could be remembered from one to the next. */
const answer = (number: number) => ({
  entry: 'multi-button.ts',
  files: { 'multi-button.ts': `${SOLUTION}\nconst student = ${number};\n` },
});

const PLAIN =
  [...Array(13).keys()]
    .map((n) => `Button ${n}`)
    .concat('Exit', 'X')
    .map((label) => `<button onclick="out.textContent += '${label}'">${label}</button>`)
    .join('') + '<pre id="out"></pre>';

/** A fresh page for each launch, as a fresh sandbox would need, and a click for each press. */
async function playOnPlainPages(browser: Browser, steps: Step[]) {
  let page;
  for (const { launch, description } of steps) {
    if (launch) {
      await page?.close();
      page = await browser.newPage();
      await page.setContent(PLAIN);
    } else if (!description.startsWith('Waiting')) {
      await page!
        .getByText(/^Pressing (.*)/.exec(description)?.[1] ?? 'X', { exact: true })
        .first()
        .click();
    }
  }
  await page?.close();
}

export async function oneAnswer(browser: Browser) {
  const grader = createGrader({ threads: 1 });
  async function grade(round: number, record = false) {
    const report = await grader.grade({ source: answer(round), checkFiles: [`${FOLDER}/check.ts`], seed: 1, record });
    if (!report.passed) throw new Error('The solution did not pass.');
    return report;
  }
  const steps = (await grade(0, true)).checks.flatMap(({ recording }) => recording!.steps);
  const [ours, baseline] = await mediansOf(
    5,
    (round) => timed(() => grade(round)),
    () => timed(() => playOnPlainPages(browser, steps)),
  );
  await grader.close();
  return [atMost('Grade one multi-button answer (ms)', ours, baseline / 10, baseline)];
}

async function withInstructor<T>(
  work: (site: Awaited<ReturnType<typeof serveAfresh>>, instructor: ReturnType<typeof person>) => Promise<T>,
) {
  const site = await serveAfresh();
  try {
    const instructor = person(site.url);
    await instructor.join(await site.setupCode(), 'instructor');
    return await work(site, instructor);
  } finally {
    await site.stop();
  }
}

const COURSE = { title: 'Sample course', labIds: ['gui-basics'] };

export const wholeClass = () =>
  withInstructor(async (site, instructor) => {
    const { id, joinCode } = await instructor.api('POST', '/courses', COURSE);
    const students = Array.from({ length: CLASS }, () => person(site.url));
    const waiting = [...students.entries()];
    await Promise.all(
      [1, 2, 3, 4].map(async () => {
        for (let next; (next = waiting.pop());) await next[1].join(joinCode, `student${next[0]}`);
      }),
    );
    for (const path of PAGES) await instructor.page(path);

    const start = performance.now();
    const pageTimes: number[] = [];
    let peakMb = 0;
    let grading = true;
    const reading = (async () => {
      // Five pages a second, whether or not the last has come.
      const loads = [];
      for (let n = 0; grading; n++) {
        loads.push(timed(() => instructor.page(PAGES[n % PAGES.length]!)).then((time) => pageTimes.push(time)));
        if (n % 5 === 0) peakMb = Math.max(peakMb, await residentMb([site.pid]));
        await sleep(200);
      }
      await Promise.all(loads);
    })();

    const verdicts = await Promise.all(
      students.map(async (student, number) => {
        const request = {
          requestId: randomUUID(),
          labId: 'gui-basics',
          exerciseId: 'multi-button',
          source: answer(number),
        };
        let submission = await student.api('POST', `/courses/${id}/submissions`, request);
        // Each student's page keeps asking for the result.
        while (submission.verdict === 'pending' && performance.now() - start < GIVE_UP_MS) {
          await sleep(1500 + Math.random() * 1000);
          submission = await student.api('GET', `/courses/${id}/submissions/${submission.id}`);
        }
        return submission.verdict;
      }),
    ).finally(() => (grading = false));
    const seconds = (performance.now() - start) / 1000;
    await reading;

    return [
      atMost('300 students submit at once, until all have their result (s)', seconds, 30),
      atMost(
        'Of those, lost or graded wrongly (submissions)',
        verdicts.filter((verdict) => verdict !== 'passed').length,
        0,
      ),
      atMost('Pages meanwhile, 95th percentile (ms)', percentile(pageTimes, 0.95), 500),
      atMost("The server's peak memory meanwhile (MB)", peakMb, 1000),
    ];
  });

/** Writes straight to the database: two attempts at each exercise, and a mark at each checkpoint. */
async function fillCourse(dataFolder: string, courseId: string, size: number, exerciseIds: string[]) {
  const { db } = await openDatabase({ dataFolder });
  await db.transaction().execute(async (tx) => {
    for (let number = 0; number < size; number++) {
      const studentId = randomUUID();
      const common = { courseId, studentId, labId: 'gui-basics' };
      const student = {
        id: studentId,
        courseId,
        status: 'invited',
        dropped: 0,
        name: `Sample Student ${number}`,
        institutionId: `${number}`,
      } as const;
      await tx.insertInto('students').values(student).execute();
      const attempts = exerciseIds.flatMap((exerciseId) =>
        (['failed', 'passed'] as const).map((verdict, index) => {
          const id = randomUUID();
          return {
            ...common,
            id,
            requestId: id,
            exerciseId,
            attempt: index + 1,
            submittedAt: Date.now(),
            seed: 1,
            verdict,
            round: 1,
            failures: '[]',
          };
        }),
      );
      await tx.insertInto('submissions').values(attempts).execute();
      const marks = [1, 2, 3, 4].map((checkpoint) => ({
        ...common,
        checkpoint,
        outcome: 'signed-off' as const,
        comment: '',
        at: Date.now(),
      }));
      await tx.insertInto('marks').values(marks).execute();
    }
  });
  await db.destroy();
}

export const gradebook = () =>
  withInstructor(async (site, instructor) => {
    const labs: { id: string; exercises: { id: string }[] }[] = await instructor.api('GET', '/labs');
    const exerciseIds = labs.find(({ id }) => id === 'gui-basics')!.exercises.map(({ id }) => id);
    const measures = [];
    for (const size of [3000, 300]) {
      const { id } = await instructor.api('POST', '/courses', COURSE);
      await fillCourse(site.dataFolder, id, size, exerciseIds);
      measures.push(async (round: number) => {
        // A change to the course, so that no answer can come from a cache.
        await instructor.api('PATCH', `/courses/${id}`, { title: `Sample course ${round}` });
        return timed(() => instructor.api('GET', `/courses/${id}/gradebook`));
      });
    }
    const [large, small] = (await mediansOf(15, ...measures)) as [number, number];
    return [atMost('Gradebook of 3,000 students, beside 300 (ms)', large, 10 * small, small)];
  });
