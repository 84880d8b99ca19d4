// Runs a command with TEST_DATABASE_URL set to a throwaway PostgreSQL: tsx scripts/with-postgres.ts npm test
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { findPostgres, startPostgres } from './postgres';

const [command, ...args] = process.argv.slice(2);
if (!command) throw new Error('Name the command to run.');

function apt(...words: string[]): void {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const [program = '', ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...words];
  execFileSync(program, rest, { stdio: 'inherit' });
}

// Only a CI machine has packages installed without being asked.
if (process.env.CI && !findPostgres()) {
  apt('update');
  apt('install', '--yes', '--no-install-recommends', 'postgresql');
}

const postgres = await startPostgres();
try {
  const child = spawn(command, args, { stdio: 'inherit', env: { ...process.env, TEST_DATABASE_URL: postgres.url } });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [status] = (await once(child, 'exit')) as [number | null];
  process.exitCode = status ?? 1;
} finally {
  await postgres.remove();
}
