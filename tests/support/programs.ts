import { afterAll, expect } from 'vitest';
import { parseActions } from '@/sandbox-runtime/check/actions-file/format';
import { createGrader, type RunRequest } from '@/server/grading';

// These run the built library: `npm run build -- runtime node` comes first.
export const grader = createGrader({ threads: 1 });
afterAll(() => grader.close());

/** A one-file program. The import is added at the end, so that line numbers are those of `body`. */
export const sourceOf = (body: string) => ({
  entry: 'main.ts',
  files: { 'main.ts': `${body}\nimport * as sg from 'simplegui';\n` },
});

/** Runs a program in QuickJS with the actions of an actions file. */
export function run(body: string, actions: unknown[] = [], options: Partial<RunRequest> = {}) {
  return grader.run({ source: sourceOf(body), actions: parseActions(JSON.stringify(actions)), seed: 1, ...options });
}

/** The lines printed by a program that must run without an error or a warning. */
export async function printed(body: string, actions: unknown[] = [], options: Partial<RunRequest> = {}) {
  const { out, problems, actionsError } = await run(body, actions, options);
  expect({ problems, actionsError }).toEqual({ problems: [] });
  return out.split('\n').slice(0, -1);
}

/** The error that stops a program. */
export async function errorOf(body: string, actions: unknown[] = []) {
  const { problems, failed } = await run(body, actions);
  expect(failed).toBe(true);
  return problems.find(({ severity }) => severity === 'error')!;
}
