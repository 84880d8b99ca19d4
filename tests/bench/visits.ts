import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Browser, type Page } from '@playwright/test';
import { Bench, SG } from '../e2e/workbench';
import { LAUNCH, newPage, VIEWPORT } from './browser';
import { atMost, median, timed } from './figures';

const RECIPE = '/recipes/persistent-window';
const PIECE = 4096;

/** A proxy on loopback that acts as one slow line. Chromium's own throttling does not reach a sandboxed frame. */
async function line(origin: string, { latencyMs = 0, bitsPerSecond = Infinity, host = 'lab.test' } = {}) {
  const traffic = { bytes: 0, paths: [] as string[] };
  let freeAt = 0;
  async function carry(bytes: number) {
    freeAt = Math.max(freeAt, performance.now() - 2) + (bytes * 8000) / bitsPerSecond;
    if (freeAt > performance.now()) await sleep(freeAt - performance.now());
    traffic.bytes += bytes;
  }

  async function forward(incoming: IncomingMessage, outgoing: ServerResponse) {
    await sleep(latencyMs);
    const forwarded = request(origin + incoming.url, {
      method: incoming.method,
      headers: incoming.headers,
      agent: false,
    });
    const [answer] = await once(forwarded.end(), 'response');
    if (answer.statusCode !== 304) traffic.paths.push(incoming.url!);
    await carry(answer.rawHeaders.join(': ').length);
    outgoing.writeHead(answer.statusCode, { ...answer.headers, connection: 'keep-alive' });
    for await (const chunk of answer) {
      for (let at = 0; at < chunk.length && !outgoing.destroyed; at += PIECE) {
        const piece = chunk.subarray(at, at + PIECE);
        await carry(piece.length);
        outgoing.write(piece);
      }
    }
    outgoing.end();
  }

  const server = createServer((incoming, outgoing) => forward(incoming, outgoing).catch(() => outgoing.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://${host}:${(server.address() as AddressInfo).port}`;
  return { url, traffic, close: () => server.close().closeAllConnections() };
}

async function greet(page: Page) {
  await page.goto(RECIPE, { waitUntil: 'commit' });
  const frame = await (await page.waitForSelector('iframe[title="Program windows"]')).contentFrame();
  // Polled by the frame, because Playwright's own retries grow to half a second apart.
  await frame!.waitForFunction(() => {
    const button = [...document.querySelectorAll('button')].find(({ textContent }) => textContent === 'Greet');
    button?.click();
    return button;
  });
  await frame!.waitForFunction(() => document.body.textContent.includes('Visitor 1'));
}

/** Browsers ask for Brotli only from a secure origin, which loopback is and `lab.test` is not. */
const HOSTS = { 'Brotli, as over https': '127.0.0.1', 'gzip, as over plain http': 'lab.test' };

export async function firstVisit(browser: Browser, origin: string) {
  const figures = [];
  for (const [encoding, host] of Object.entries(HOSTS)) {
    const times = [];
    const sizes = [];
    for (let round = 0; round < 5; round++) {
      const { url, traffic, close } = await line(origin, { latencyMs: 560, bitsPerSecond: 1_600_000, host });
      const page = await newPage(browser, url);
      times.push(await timed(() => greet(page)));
      sizes.push(traffic.bytes / 1000);
      await page.close();
      close();
    }
    figures.push(
      atMost(`First visit until the window answers a click, with ${encoding} (KB)`, median(sizes), 300),
      atMost(`That visit at 1.6 Mbit/s and 560 ms, with ${encoding} (ms)`, median(times), 4000),
    );
  }
  return figures;
}

export async function returnVisit(_browser: Browser, origin: string) {
  const { url, traffic, close } = await line(origin);
  const profile = mkdtempSync(join(tmpdir(), 'guilab-profile-'));
  const fetched = [];
  // The browser is closed in between, so only its disk cache can help.
  for (const visit of ['First', 'Second']) {
    traffic.paths = [];
    const context = await chromium.launchPersistentContext(profile, { ...LAUNCH, baseURL: url, viewport: VIEWPORT });
    const bench = new Bench(await context.newPage());
    await bench.open(RECIPE);
    await bench.run(`${SG}await sg.Window('Visit', [[sg.Button('${visit}')]]).read();\nconst wrong: number = 'text';`);
    await bench.control(visit).waitFor();
    await bench.underlines.first().waitFor();
    await context.close();
    fetched.push(traffic.paths.filter((path) => /^\/(assets|_next\/static)\//.test(path)).length);
  }
  close();
  rmSync(profile, { recursive: true });
  return [atMost('Scripts, wasm and fonts sent again on a return visit (files)', fetched[1]!, 0, fetched[0]!)];
}
