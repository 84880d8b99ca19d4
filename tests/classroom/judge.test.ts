import { expect, test } from 'vitest';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import { RUNAWAYS } from '@/sandbox-runtime/protocol/runaways';
import type { GradeRequest } from '@/server/grading';
import { judge } from '@/server/submissions/judge';
import { grader } from '../support/programs';
import { program, sampleCatalog } from './catalog';

const double = sampleCatalog().labs[0]!.exercises[0]!;

test('the hidden checks get only the time that the open ones leave', async () => {
  const source = program('export function double(n: number) { for (let i = 0; i < 2e5; i++); return n * 2; }');
  expect((await judge(grader, double, { source })).hidden?.passed).toBe(true);

  const left: number[] = [];
  async function gradeAndUseUpTheTime(request: GradeRequest) {
    const report = await grader.grade(request);
    left.push(request.allowance!.leftMs);
    request.allowance!.leftMs = 0;
    return report;
  }
  const { open, hidden } = await judge({ grade: gradeAndUseUpTheTime }, double, { source });
  expect(left[0]).toBeLessThan(LIMITS.submissionMs);
  expect([open.passed, hidden?.passed]).toEqual([true, false]);
  expect(JSON.stringify(hidden)).toContain(RUNAWAYS.busy.message);
});

test.each([
  ['throws', `throw new Error('x'.repeat(500_000))`, 'stopped with an error'],
  ['returns', 'return Array(100_000).fill(7)', 'expected the result to be'],
])('a report stays small, whatever the program %s', async (_how, body, said) => {
  const { open } = await judge(grader, double, { source: program(`export function double() { ${body}; }`) });
  expect(open.checks[0]?.message).toContain(said);
  expect(JSON.stringify(open).length).toBeLessThan(10_000);
});

test.each([
  ['error', 'const x = 1;', 'x = 2;'],
  ['warning', 'let x = 1;', 'x == -0;'],
])('a report lists the first 50 of a repeated %s', async (severity, start, line) => {
  const { open } = await judge(grader, double, { source: program(start + `\n${line}`.repeat(200)) });
  expect(open.problems).toHaveLength(50);
  expect(open.problems[0]).toMatchObject({ severity, location: { line: 2 } });
});
