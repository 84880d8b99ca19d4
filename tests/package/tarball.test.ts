// Installs from the npm registry, so only `.ci/run`, or TEST_TARBALL=1, runs it.
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { readSource } from '@/server/grading';
import { PACKAGE_ROOT } from '@/server/paths';
import { folderWith } from '../support/cli';
import { person } from '../support/person';
import { serveAfresh } from '../support/serve';

const run = (cwd: string, command: string, ...args: string[]) =>
  promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 24 });

function stateOf(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`).sort();
}

test(
  'the tarball serves the whole site and grades, and writes only to its data folder',
  { timeout: 600_000 },
  async () => {
    const folder = folderWith({ 'package.json': '{}' });
    const packed = await run(PACKAGE_ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
    await run(
      folder,
      'npm',
      'install',
      '--ignore-scripts',
      '--prefer-offline',
      `./${packed.stdout.trim().split('\n').at(-1)}`,
    );
    // Where no prebuilt SQLite can be had it takes minutes to compile, and this checkout has done that once already.
    const addon = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
    cpSync(join(PACKAGE_ROOT, addon), join(folder, addon));

    const before = stateOf(folder);
    const bin = join(folder, 'node_modules/.bin/guilab');
    const site = await serveAfresh(folder, bin);
    try {
      const [instructor, student] = [person(site.url), person(site.url)];
      for (const path of [
        '/',
        '/recipes',
        '/labs/gui-basics/plot',
        '/guides/start-here',
        '/reference/Slider',
        '/playground',
      ]) {
        const html = await student.page(path);
        const assets = new Set(html.match(/\/(assets|_next\/static)\/[\w./~-]+\.(js|css|html|woff2|wasm)\b/g));
        expect(assets.size, path).toBeGreaterThan(0);
        for (const asset of assets) expect((await fetch(site.url + asset, { method: 'HEAD' })).status, asset).toBe(200);
      }
      expect(await student.page('/recipes/persistent-window')).toContain('Visitors greeted');

      await instructor.join(await site.setupCode(), 'instructor');
      const { id, joinCode } = await instructor.api('POST', '/courses', {
        title: 'Sample course',
        labIds: ['gui-basics'],
      });
      await student.join(joinCode, 'student');
      const source = readSource('content/labs/gui-basics/plot/solution.ts');
      const submission = await student.api('POST', `/courses/${id}/submissions`, {
        requestId: randomUUID(),
        labId: 'gui-basics',
        exerciseId: 'plot',
        source,
      });
      const verdict = async () => (await student.api('GET', `/courses/${id}/submissions/${submission.id}`)).verdict;
      await vi.waitFor(async () => expect(await verdict()).toBe('passed'), { timeout: 60_000, interval: 200 });
    } finally {
      expect(await site.stop()).toBe(0);
    }

    const own = folderWith({});
    await run(own, bin, 'new', 'lab', 'sample');
    await run(own, bin, 'verify', '.');
    expect(stateOf(folder)).toEqual(before);
  },
);
