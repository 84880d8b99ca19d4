import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { distPath } from '@/server/paths';

/** Starts the built site on a free port, and waits until it is ready. */
export async function serve(args: string[], cwd?: string) {
  const child = spawn(process.execPath, [distPath('node/guilab.js'), 'serve', '--port', '0', ...args], {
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
    log: () => log,
    /** Standard output, which has the ways in: the setup link, or the demo's accounts. */
    printed: () => printed,
    /** Gives the exit status. */
    async stop() {
      child.kill('SIGTERM');
      return (await closed)[0];
    },
  };
}
