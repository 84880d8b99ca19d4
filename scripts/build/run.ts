import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, type BuildStep } from './step';
import { STEPS } from './steps';

const STAMPS = join(ROOT, 'dist/stamps');

function filesUnder(path: string): string[] {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

function fingerprint(step: BuildStep): string {
  const dependencies = step.packages?.map((name) => `node_modules/${name}/package.json`) ?? ['package-lock.json'];
  const hash = createHash('sha256');
  for (const file of [...step.inputs, ...dependencies].flatMap(filesUnder)) {
    hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

/** Runs the steps that are stale: the named ones, or all. */
export async function build(names: string[] = []): Promise<void> {
  const known = STEPS.map((step) => step.name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no build step "${unknown}". The steps are ${known.join(', ')}.`);

  mkdirSync(STAMPS, { recursive: true });
  for (const step of STEPS.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const stamp = join(STAMPS, step.name);
    const wanted = fingerprint(step);
    if (existsSync(join(ROOT, step.output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) continue;
    console.error(`Building ${step.name}…`);
    rmSync(stamp, { force: true });
    await step.run();
    writeFileSync(stamp, wanted);
  }
}
