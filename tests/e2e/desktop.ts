// Runs programs in the real frame, on a bare page. It needs `npm run build -- runtime chart frame`, but no site.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test as base, expect, type FrameLocator, type Locator, type Page } from '@playwright/test';
import { build } from 'esbuild';
import type { SandboxOptions } from '@/sandbox-runtime/host/browser/sandbox';
import type { StartOptions } from '@/sandbox-runtime/protocol/messages';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { compileSource } from '@/server/grading';
import { distPath, PACKAGE_ROOT } from '@/server/paths';

export { expect };

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Desktop</title><link rel="icon" href="data:,">
<body style="margin: 0"><main><h1 style="position: fixed; top: -9em">Desktop</h1>
<div id="desktop" style="height: 100vh"></div>
<div hidden><p id="status"></p><pre id="output"></pre><pre id="problems"></pre></div></main><script src="/page.js"></script>`;

const manifest = (): Record<string, string> => JSON.parse(readFileSync(distPath('assets/manifest.json'), 'utf8'));

interface BareSite {
  url: string;
  /** The path of every request so far. */
  requests: string[];
}

export class Desktop {
  /** The inside of the frame, which fills the viewport. */
  readonly frame: FrameLocator;
  /** What the program has printed. */
  readonly output: Locator;
  /** A line for each: `error: …` or `warning: …`. */
  readonly problems: Locator;
  /** `running`, `ended` and so on. */
  readonly status: Locator;

  constructor(readonly page: Page) {
    this.frame = page.frameLocator('#desktop iframe');
    this.output = page.locator('#output');
    this.problems = page.locator('#problems');
    this.status = page.locator('#status');
  }

  /** Replaces the sandbox with a new one. */
  async open(options: Partial<SandboxOptions> = {}) {
    const assets = Object.fromEntries(Object.entries(manifest()).map(([name, url]) => [name, { url }]));
    const all = { frame: assets['frame.html']!, assets, ...options };
    await this.page.evaluate((all) => window.openSandbox(all), all);
  }

  /** Compiles and starts a program. A single file that imports nothing gets `sg` imported for it. */
  async run(program: string | Source, { focus = true, ...options }: Partial<StartOptions> & { focus?: boolean } = {}) {
    const withImport = (code: string) => (/^\s*import /m.test(code) ? code : `import * as sg from 'simplegui';${code}`);
    const source =
      typeof program === 'string' ? { entry: 'main.ts', files: { 'main.ts': withImport(program) } } : program;
    const compiled = await compileSource(source);
    if (!compiled.ok) throw new Error(`The program does not compile: ${JSON.stringify(compiled.problems)}`);
    const start = { bundle: { code: compiled.bundle.code }, options: { name: 'main', ...options }, focus };
    await this.page.evaluate(({ bundle, options, focus }) => window.sandbox.run(bundle, options, { focus }), start);
  }

  window(title?: string) {
    return this.frame.getByRole('dialog', { name: title, exact: true });
  }

  button(name: string) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  /** Waits until the program has answered all that was done so far, and its answers are drawn. */
  async settled() {
    await this.page.evaluate(async () => {
      // The first `idle` may have been on its way already.
      for (let round = 0; round < 2 && window.sandbox.status.state !== 'ended'; round++) {
        await new Promise<void>((resolve) => {
          const unsubscribe = window.sandbox.subscribe((event) => {
            const isIdle = event.type === 'message' && event.message.type === 'idle';
            if (!isIdle && window.sandbox.status.state !== 'ended') return;
            unsubscribe();
            resolve();
          });
          window.sandbox.send({ type: 'ping' });
        });
      }
    });
    await this.frame.locator('body').evaluate(() => new Promise(requestAnimationFrame));
  }
}

export const test = base.extend<{ desktop: Desktop }, { bareSite: BareSite }>({
  bareSite: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const entryPoints = ['tests/e2e/desktop-page.ts'];
      const script = await build({ absWorkingDir: PACKAGE_ROOT, entryPoints, bundle: true, write: false });
      const requests: string[] = [];
      const server = createServer(({ url = '' }, response) => {
        requests.push(url);
        const isAsset = Object.values(manifest()).includes(url);
        const content = isAsset
          ? readFileSync(distPath(url))
          : { '/': PAGE, '/page.js': script.outputFiles[0]!.text }[url];
        const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
        response.writeHead(content ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(content);
      });
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
      await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests });
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  desktop: async ({ page, bareSite }, use) => {
    const desktop = new Desktop(page);
    await page.goto(bareSite.url);
    await desktop.open();
    await use(desktop);
  },
});
