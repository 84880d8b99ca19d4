import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** The Chromium that tests drive: `CHROMIUM_PATH`, or one on the PATH, or the one that Playwright installed. */
export function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** The browser's own address bar costs over a second of processor time for each page, even headless. */
const COSTLY_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];
/** Our list takes the place of Playwright's, so it repeats those that tests depend on. */
const INTRUSIVE_FEATURES = [
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'PaintHolding',
  'DestroyProfileOnBrowserClose',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'MediaRouter',
  'LensOverlay',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'AimEnabled',
  'PreconnectToSearch',
];

/** How tests and the benchmark start Chromium. `lab.test` is this machine under a name that is not a secure origin. */
export const launchOptions = (...moreArgs: string[]): LaunchOptions => ({
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    `--disable-features=${[...COSTLY_FEATURES, ...INTRUSIVE_FEATURES].join()}`,
    '--host-resolver-rules=MAP lab.test 127.0.0.1',
    ...moreArgs,
  ],
});

function attempt(command: string, args: string[], timeout?: number): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env, timeout }).status === 0;
}

/** Installs a Chromium where there is none: Playwright's own, or failing that, and as root, the system's. */
export async function ensureChromium(): Promise<string> {
  const found = findChromium();
  if (found) return found;

  console.error('Installing Chromium…');
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  // A network that drops outside traffic would keep the download waiting for ever.
  attempt(process.execPath, [playwright, 'install', '--no-shell', 'chromium'], 180_000);
  if (!(await starts(findChromium())) && process.getuid?.() === 0 && attempt('apt-get', ['update'])) {
    attempt('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation']);
  }

  const installed = findChromium();
  if (!installed) throw new Error('The tests need Chromium. Install it, or set CHROMIUM_PATH to where it is.');
  return installed;
}

/** A downloaded Chromium may lack the system's libraries. */
async function starts(executablePath: string | undefined): Promise<boolean> {
  if (!executablePath) return false;
  const browser = await chromium.launch({ executablePath }).catch(() => undefined);
  await browser?.close();
  return browser !== undefined;
}
