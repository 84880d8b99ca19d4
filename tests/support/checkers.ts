import { join } from 'node:path';
import { folderWith } from './cli';
import { grader, sourceOf } from './programs';

export function grade(program: string, checker: string, options = {}) {
  const checkFiles = [join(folderWith({ 'check.ts': checker }), 'check.ts')];
  return grader.grade({ source: sourceOf(program), checkFiles, seed: 1, ...options });
}

export const checkerOf = (...bodies: string[]) => `
  import { check } from 'guilab/check';
  export default [${bodies.map((body, index) => `check('${index}', async ({ run, random, expectEqual }) => { ${body} })`)}];`;

/** The message of one check, which starts with `app` and its `window`. */
export async function feedback(program: string, body: string) {
  const { checks } = await grade(program, checkerOf(`const app = await run(); const window = app.window(); ${body}`));
  return checks[0]!.message;
}
