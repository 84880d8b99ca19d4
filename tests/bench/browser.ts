import { readFileSync } from 'node:fs';
import { chromium, type Browser, type Frame, type Page } from '@playwright/test';
import { launchOptions } from '@/scripts/chromium';
import { Bench, SG } from '../e2e/workbench';

export const VIEWPORT = { width: 1366, height: 768 };
export const LAUNCH = launchOptions();

export const launch = () => chromium.launch(LAUNCH);

declare global {
  /** The time, by `Date.now()`'s clock, just after the first frame in which `shown` holds has been painted. */
  function painted(shown: () => unknown): Promise<number>;
  function preciseNow(): number;
}

// `__name` is for functions that tsx has compiled and Playwright then copies into a page.
export const PROBES = `
  globalThis.__name = (fn) => fn;
  globalThis.preciseNow = () => performance.timeOrigin + performance.now();
  globalThis.painted = (shown) => new Promise((resolve) => {
    const look = () => {
      if (!shown()) return;
      changes.disconnect();
      // A resize observer runs after layout in the next frame, even in one that has begun already.
      const layout = new ResizeObserver(() => { layout.disconnect(); setTimeout(() => resolve(preciseNow())); });
      layout.observe(document.documentElement);
    };
    const changes = new MutationObserver(look);
    changes.observe(document, { childList: true, characterData: true, subtree: true });
  });`;

export async function newPage(browser: Browser, baseURL: string) {
  const page = await browser.newPage({ baseURL, viewport: VIEWPORT });
  await page.addInitScript(PROBES);
  return page;
}

export async function frameOf(page: Page): Promise<Frame> {
  return (await (await page.getByTitle('Program windows').elementHandle())!.contentFrame())!;
}

/** The real playground, running `program`, which must show a button named `ready`. */
export async function playground(browser: Browser, origin: string, program: string, ready: string) {
  const page = await newPage(browser, origin);
  const bench = new Bench(page);
  await bench.open('/playground');
  await bench.run(SG + program);
  await bench.control(ready).waitFor();
  // Lets the editor finish loading and checking types, which is not what is being measured.
  await page.waitForTimeout(5000);
  return { page, bench, frame: await frameOf(page) };
}

/** A page with nothing of guilab's, for the baselines. It can load esbuild-wasm. */
export async function plainPage(browser: Browser, html: string) {
  const page = await newPage(browser, 'http://lab.test');
  await page.route('**/*', (route) => {
    const path = new URL(route.request().url()).pathname;
    if (path === '/') return route.fulfill({ contentType: 'text/html', body: `<!doctype html>${html}` });
    const contentType = path.endsWith('.wasm') ? 'application/wasm' : 'text/javascript';
    return path.startsWith('/esbuild-wasm/')
      ? route.fulfill({ contentType, body: readFileSync(`node_modules${path}`) })
      : route.abort();
  });
  await page.goto('/');
  return page;
}

/** Milliseconds from pressing the button with this text until the change that follows is painted. */
export function clickToPaint(frame: Frame, label: string) {
  return frame.evaluate(async (label) => {
    // A random pause, so that clicks fall at all points of a frame.
    await new Promise((resolve) => setTimeout(resolve, 80 + Math.random() * 17));
    const button = [...document.querySelectorAll('button')].find(({ textContent }) => textContent === label)!;
    const done = painted(() => true);
    const start = preciseNow();
    button.click();
    return (await done) - start;
  }, label);
}
