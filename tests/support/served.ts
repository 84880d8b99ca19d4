import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { distPath } from '@/server/paths';

export type Served = Awaited<ReturnType<typeof serve>>;

/** Starts `guilab serve` on loopback with a new SQLite database, and waits for its setup link. */
export async function serve({ bin = distPath('node/guilab.js'), cwd = process.cwd() } = {}) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'guilab-served-'));
  const env = { ...process.env, DATABASE_URL: '' };
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', '--data', dataFolder], { cwd, env });
  const exited = once(child, 'exit');
  let said = '';
  const link = await new Promise<URL>((resolve, reject) => {
    child.stderr.on('data', (text) => (said += text));
    child.stdout.on('data', (text) => {
      const [address] = /http:\S+code=\S+/.exec(String(text)) ?? [];
      if (address) resolve(new URL(address));
    });
    void exited.then(() => reject(new Error(`The server ended before it was ready. ${said}`)));
  });

  return {
    origin: link.origin,
    setupCode: link.searchParams.get('code')!,
    pid: child.pid!,
    dataFolder,
    /** Gives the exit status. */
    async stop() {
      child.kill('SIGTERM');
      const [status] = await exited;
      rmSync(dataFolder, { recursive: true, force: true });
      return status;
    },
  };
}

/** Someone who uses the API, and keeps their cookie. */
export function person(origin: string) {
  let cookie = '';
  async function request(method: string, path: string, body?: unknown) {
    const headers = { cookie, 'content-type': 'application/json' };
    const response = await fetch(origin + path, { method, headers, body: JSON.stringify(body) });
    cookie =
      response.headers
        .getSetCookie()
        .map((one) => one.split(';')[0])
        .join('; ') || cookie;
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text.slice(0, 200)}`);
    return text;
  }
  const api = async (method: string, path: string, body?: unknown) =>
    JSON.parse(await request(method, `/api${path}`, body));
  return {
    api,
    page: (path: string) => request('GET', path),
    join: (code: string, name: string) =>
      api('POST', '/join', {
        code,
        account: { name: `Sample ${name}`, email: `${name}@example.edu`, password: 'a sample password' },
      }),
  };
}
