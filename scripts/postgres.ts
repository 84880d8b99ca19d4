import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './free-port';

const execute = promisify(execFile);
const DEBIAN_FOLDER = '/usr/lib/postgresql';

export interface Postgres {
  url: string;
  /** Stops at once, as a power cut would, so that the next start has to recover. */
  crash(): Promise<void>;
  start(): Promise<void>;
  remove(): Promise<void>;
}

/** The folder of the server's programs. Debian keeps them off the PATH. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN_FOLDER, version, 'bin')),
  ];
  return folders.find((folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'pg_ctl')));
}

/** PostgreSQL refuses to run as root. */
async function owner(): Promise<{ uid: number; gid: number } | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (which: string): Promise<number> => Number((await execute('id', [which, 'nobody'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

/** A real server of its own in a temporary folder, on a free port of the loopback interface. */
export async function startPostgres(): Promise<Postgres> {
  const programs = findPostgres();
  if (!programs) throw new Error('PostgreSQL is not installed: initdb and pg_ctl are not on the PATH.');
  const folder = mkdtempSync(join(tmpdir(), 'guilab-postgres-'));
  const [user, port, password] = [await owner(), await freePort(), randomBytes(12).toString('hex')];
  writeFileSync(join(folder, 'password'), password);
  if (user) for (const path of [folder, join(folder, 'password')]) chownSync(path, user.uid, user.gid);

  const run = async (program: string, ...args: string[]): Promise<void> => {
    await execute(join(programs, program), ['-D', join(folder, 'data'), ...args], { cwd: folder, ...user });
  };
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
  const start = (): Promise<void> => run('pg_ctl', 'start', '-w', '-l', 'log', '-o', settings);
  const crash = (): Promise<void> => run('pg_ctl', 'stop', '-w', '-m', 'immediate');
  const remove = async (): Promise<void> => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) await crash();
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await run(
      'initdb',
      '-U',
      'guilab',
      '-A',
      'scram-sha-256',
      '--pwfile=password',
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    );
    await start();
  } catch (error) {
    await remove();
    throw error;
  }
  return { url: `postgres://guilab:${password}@127.0.0.1:${port}/postgres`, crash, start, remove };
}
