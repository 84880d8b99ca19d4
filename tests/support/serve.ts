import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { distPath } from '@/server/paths';

/** Starts the built site on a free port, and waits until it is ready. */
export async function serve(args: string[], cwd?: string, bin = distPath('node/guilab.js')) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', ...args], {
    cwd,
    env: { ...process.env, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');
  let log = '';
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const ready = /ready at (http:[^"\s]+)"/.exec((log += chunk));
      if (ready) resolve(ready[1]!);
    });
    child.once('close', () => reject(new Error(`The site did not start:\n${log}`)));
  });
  return {
    url,
    pid: child.pid!,
    log: () => log,
    /** Standard output, which has the ways in: the setup link, or the demo's accounts. */
    printed: () => printed,
    async setupCode() {
      while (!/code=\S+\n/.test(printed)) await once(child.stdout, 'data');
      return decodeURIComponent(/code=(\S+)/.exec(printed)![1]!);
    },
    /** Gives the exit status. */
    async stop() {
      child.kill('SIGTERM');
      return (await closed)[0];
    },
  };
}

/** A site with an empty data folder, which is removed when it stops. */
export async function serveAfresh(cwd?: string, bin?: string) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'guilab-site-'));
  const site = await serve(['--data', dataFolder], cwd, bin);
  return { ...site, dataFolder, stop: () => site.stop().finally(() => rmSync(dataFolder, { recursive: true })) };
}
