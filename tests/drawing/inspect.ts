import { readFileSync } from 'node:fs';
import { type App, check, type RunOptions } from '@/sandbox-runtime/check';
import { runChecks } from '@/sandbox-runtime/check/run-checks';
import { createQuickJsEngine } from '@/sandbox-runtime/host/quickjs/engine';
import { compileSource } from '@/server/grading';
import { distPath } from '@/server/paths';
import { sourceOf } from '../support/programs';

const engine = createQuickJsEngine(readFileSync(distPath('runtime/quickjs.js'), 'utf8'));

/** Starts a program in QuickJS and hands it to `look` as a checker would. Whatever `look` throws fails the test. */
export async function inspect(body: string, look: (app: App) => unknown, options: RunOptions = {}) {
  const source = sourceOf(body);
  const compiled = await compileSource(source);
  if (!compiled.ok) throw new Error(JSON.stringify(compiled.problems));
  let outcome: Promise<unknown> | undefined;
  const checks = [check('Look', async ({ run }) => void (await (outcome = run(options).then(look))))];
  await runChecks({ checks, source, bundle: compiled.bundle, engine, seed: 1 });
  await (outcome ?? Promise.reject(new Error('The check did not run.')));
}
