import { existsSync, mkdirSync, mkdtempSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { networkInterfaces, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import pino from 'pino';
import type { DataLocation } from '@/server/db/open';
import { listen, type Listener } from '@/server/http/listener';
import { openSite, type Site } from '@/server/http/site';
import { distPath } from '@/server/paths';
import { CommandError, UsageError } from './errors';
import { DATA_OPTION, dataLocation, networkSettings } from './settings';

const OPTIONS = {
  port: { type: 'string', default: '3000' },
  host: { type: 'string', default: '127.0.0.1' },
  ...DATA_OPTION,
  content: { type: 'string' },
  demo: { type: 'boolean', default: false },
} as const;

const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not "${text}".`);
}

function prepareDataFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    rmdirSync(mkdtempSync(join(folder, 'write-test-')));
  } catch (error) {
    const code = errorCode(error);
    const reasons: Record<string, string> = {
      EACCES: 'permission denied',
      EPERM: 'permission denied',
      EROFS: 'the disk is read-only',
      ENOSPC: 'the disk is full',
      EEXIST: 'it is a file',
      ENOTDIR: 'part of its path is a file',
    };
    throw new CommandError(
      `Cannot write to the data folder ${folder}: ${reasons[code] ?? code}. Choose another with --data.`,
    );
  }
}

async function takePort(port: number, host: string): Promise<Listener> {
  try {
    return await listen(port, host);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EADDRINUSE') throw new CommandError(`Port ${port} is already in use. Choose another with --port.`);
    if (code === 'EACCES')
      throw new CommandError(`This user may not listen on port ${port}. Choose another with --port.`);
    throw new CommandError(`Cannot listen on ${host} (${code}). --host takes an address of this machine, or 0.0.0.0.`);
  }
}

/** Where to point a browser: for "every interface", each address that the class could use. */
function addresses(host: string, port: number): string[] {
  const own = (): string[] =>
    Object.values(networkInterfaces()).flatMap((list = []) =>
      list.filter(({ family }) => family === 'IPv4').map(({ address }) => address),
    );
  const hosts = host === '0.0.0.0' || host === '::' ? own() : [host];
  return hosts.map((name) => `http://${name.includes(':') ? `[${name}]` : name}:${port}`);
}

/** A demo never touches real data. */
function throwawayLocation(): DataLocation {
  const dataFolder = mkdtempSync(join(tmpdir(), 'guilab-demo-'));
  process.once('exit', () => rmSync(dataFolder, { recursive: true, force: true }));
  return { dataFolder };
}

/** On standard output, because the log is on standard error and holds no secrets. */
function printWaysIn({ setupLink, demoAccounts }: Site, origins: string[]): void {
  if (setupLink) {
    const links = origins.map((origin) => `    ${origin}${setupLink.path}\n`).join('');
    console.log(`  To create the first instructor’s account, open this link. It works once.\n${links}`);
  }
  if (demoAccounts.length > 0) {
    const lines = demoAccounts.map(({ email, password }) => `    ${email.padEnd(24)}password ${password}\n`).join('');
    console.log(`  This is a demo: everything is deleted when it stops. Sign in as\n${lines}`);
  }
}

/** A repeat is ignored: under npm, one Ctrl+C arrives twice, and the second would cut the shutdown short. */
const stopSignal = (): Promise<string> =>
  new Promise((stop) => {
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const port = parsePort(values.port);
  const network = networkSettings();
  const { dataFolder, databaseUrl } = values.demo ? throwawayLocation() : dataLocation(values.data);
  const contentFolder = values.content === undefined ? undefined : resolve(values.content);
  if (contentFolder && !statSync(contentFolder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CommandError(`There is no content folder ${contentFolder}.`);
  }
  if (!existsSync(distPath('site/BUILD_ID')))
    throw new CommandError('The site is not built. Run `npm run build` first.');

  const log = pino(
    {
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      redact: ['password', 'token', 'cookie', 'authorization'].flatMap((name) => [name, `*.${name}`]),
    },
    process.stderr,
  );
  const stopped = stopSignal();
  const listener = await takePort(port, values.host);
  try {
    prepareDataFolder(dataFolder);
    const site = await openSite({ dataFolder, databaseUrl, ...network, demo: values.demo, contentFolder, log });
    listener.answerWith(site.handle);
    const urls = addresses(values.host, listener.port);
    if (process.stderr.isTTY)
      console.error(`\n  guilab is ready at ${urls.join(' and ')}\n  Press Ctrl+C to stop it.\n`);
    else log.info({ dataFolder, contentFolder }, `guilab is ready at ${urls.join(' and ')}`);
    printWaysIn(site, network.publicOrigin ? [network.publicOrigin] : urls);

    log.info({ signal: await stopped }, 'Stopping');
    await listener.close();
    await site.close();
    return 0;
  } catch (error) {
    await listener.close();
    throw error;
  }
}
