import { spawnSync } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeCompressedCopies } from './assets';
import { ROOT, type BuildStep } from './step';

export const siteStep: BuildStep = {
  name: 'site',
  inputs: ['app', 'server', 'sandbox-runtime', 'next.config.mjs', 'scripts/build/site.ts'],
  output: 'dist/site/BUILD_ID',
  async run() {
    const { status } = spawnSync(process.execPath, ['node_modules/next/dist/bin/next', 'build'], {
      cwd: ROOT,
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
      stdio: ['ignore', process.stderr, process.stderr],
    });
    if (status !== 0) throw new Error('The site did not build.');

    const folder = join(ROOT, 'dist/site/static');
    const files = (await readdir(folder, { recursive: true })).filter((name) => /\.(js|css)$/.test(name));
    const paths = files.map((name) => join(folder, name));
    await Promise.all(paths.map(async (path) => writeCompressedCopies(path, await readFile(path))));
  },
};
