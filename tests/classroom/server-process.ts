import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import type { DataLocation } from '@/server/db/open';
import { PACKAGE_ROOT } from '@/server/paths';
import type { Send } from './client';

// Inside the package, so that it finds the dependencies and the grader's build.
const outfile = join(PACKAGE_ROOT, `node_modules/.cache/guilab-test-server-${process.pid}.mjs`);
const entryPoints = [join(PACKAGE_ROOT, 'tests/classroom/server-main.ts')];

beforeAll(async () => {
  await build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
});
afterAll(() => rmSync(outfile, { force: true }));

/** A server in a process of its own. Requests made while it is down wait until it is up again. */
export class ServerProcess {
  private child?: ChildProcess;
  private port: Promise<number>;

  constructor(private readonly location: DataLocation) {
    this.port = this.start();
    onTestFinished(() => this.kill());
  }

  readonly send: Send = async (path, init) => fetch(`http://127.0.0.1:${await this.port}${path}`, init);

  get alive() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async kill() {
    if (!this.alive) return;
    this.child!.kill('SIGKILL');
    await once(this.child!, 'exit');
  }

  async killAndRestart() {
    await (this.port = this.kill().then(() => this.start()));
  }

  private start() {
    const child = (this.child = fork(outfile, [JSON.stringify(this.location)], { execArgv: [], silent: true }));
    // Not passed on as it comes, because esbuild complains at length when its parent is killed.
    let complaints = '';
    child.stderr!.on('data', (text) => (complaints += text));
    return new Promise<number>((resolve, reject) => {
      child
        .once('message', resolve)
        .once('exit', () => reject(new Error(`The server ended before it was ready. ${complaints}`)));
    });
  }
}
