import { spawnSync } from 'node:child_process';
import { build } from './build/run';
import { ROOT } from './build/step';
import { ensureChromium } from './chromium';

const SUITES = {
  'guilab verify': ['dist/node/guilab.js', 'verify'],
  vitest: ['node_modules/vitest/vitest.mjs', 'run'],
  Playwright: ['node_modules/@playwright/test/cli.js', 'test'],
};

const env = { ...process.env, CHROMIUM_PATH: await ensureChromium() };
await build();

const failed = Object.entries(SUITES).flatMap(([name, args]) => {
  console.error(`\nRunning ${name}…`);
  return spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }).status === 0 ? [] : [name];
});
console.error(failed.length === 0 ? '\nAll tests passed.' : `\nFailed: ${failed.join(', ')}.`);
process.exitCode = failed.length === 0 ? 0 : 1;
