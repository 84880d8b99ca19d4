import { once } from 'node:events';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readAssetManifest } from '@/server/http/assets';
import { distPath } from '@/server/paths';
import { exercise, page, recipe } from '../content/folders';
import { folderWith, guilab } from '../support/cli';
import { serve } from '../support/serve';

async function siteWith(files: Parameters<typeof folderWith>[0]) {
  const folder = folderWith(files);
  const site = await serve(['--content', '.'], folder);
  onTestFinished(site.stop);
  const get = async (path: string, headers = {}) => {
    const response = await fetch(site.url + path, { headers });
    return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
  };
  return { ...site, folder, get };
}

const builtFiles = () =>
  readdirSync(distPath('site'), { recursive: true }).map(
    (name) => `${name} ${statSync(distPath('site', `${name}`)).mtimeMs}`,
  );

test('the site sends its headers, writes only to its data folder and stops cleanly', async () => {
  const before = builtFiles();
  const site = await siteWith({});
  expect((await site.get('/api/health')).status).toBe(200);

  const [home, missing] = [await site.get('/'), await site.get('/recipes/no-such-recipe')];
  expect([home.status, missing.status]).toEqual([200, 404]);
  const nonces = [home, missing].map(({ headers, text }) => {
    const policy = headers['content-security-policy']!;
    const nonce = /script-src 'self' 'nonce-(\S+)' 'wasm-unsafe-eval';/.exec(policy)![1];
    expect(policy).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'same-origin' });
    expect(new Set(text.match(/<script[^>]*>/g)!.map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]))).toEqual(
      new Set([nonce]),
    );
    return nonce;
  });
  expect(nonces[0]).not.toBe(nonces[1]);

  const frame = readAssetManifest()['frame.html']!;
  const script = /src="(\/_next\/static\/.*?)"/.exec(home.text)![1]!;
  for (const encoding of ['br', 'gzip']) {
    for (const path of [frame, script]) {
      expect((await site.get(path, { 'accept-encoding': encoding })).headers).toMatchObject({
        'content-encoding': encoding,
        'cache-control': 'public, max-age=31536000, immutable',
      });
    }
  }
  expect((await site.get(frame)).headers['content-security-policy']).toMatch(
    /^sandbox allow-scripts; default-src 'none'/,
  );
  for (const path of ['/assets/..%2Fnode%2Fguilab.js', '/assets/nothing.js', '/api/nothing', '/content/checks/labs']) {
    expect((await site.get(path)).status).toBe(404);
  }
  await site.get('/icon.svg');

  const port = new URL(site.url).port;
  expect(await guilab(['serve', '--port', port], site.folder)).toMatchObject({
    status: 1,
    stderr: `Port ${port} is already in use. Choose another with --port.\n`,
  });

  expect(await site.stop()).toBe(0);
  const log = site
    .log()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(log.at(-1)).toMatchObject({ level: 'info', signal: 'SIGTERM' });
  expect(readdirSync(site.folder)).toEqual(['guilab-data']);
  expect(builtFiles()).toEqual(before);
});

test('a second signal does not cut the shutdown short', async () => {
  const site = await serve(['--data', 'data'], folderWith({}));
  // Half a request keeps the server waiting.
  const socket = connect(Number(new URL(site.url).port), '127.0.0.1');
  socket.write(
    'POST /api/join HTTP/1.1\r\nHost: lab\r\nContent-Type: application/json\r\nContent-Length: 2\r\nExpect: 100-continue\r\n\r\n',
  );
  await once(socket, 'data');
  process.kill(site.pid, 'SIGTERM');
  await vi.waitFor(() => expect(site.log()).toContain('Stopping'), { timeout: 20_000 });
  const status = site.stop();
  socket.end('{}');
  expect(await status).toBe(0);
});

test('a bad flag or folder gets one clear line', async () => {
  const folder = folderWith({ file: '' });
  const failure = (...args: string[]) => guilab(['serve', '--port', '0', ...args], folder);
  expect(await failure('--data', 'file/data')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot write to the data folder .*\n$/),
  });
  expect(await failure('--content', 'nowhere')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^There is no content folder .*\n$/),
  });
  expect((await failure('--port', 'eighty')).status).toBe(2);
});

test('an instructor’s content is served beside ours, follows their edits and keeps its secrets', async () => {
  const site = await siteWith({
    ...recipe('mine', { 'page.mdx': page('First draft ![A dot](dot.svg)'), 'dot.svg': '<svg/>' }),
    ...recipe('broken', { 'page.mdx': page('', 'order: last\n') }),
    ...exercise('task', {
      'solution.ts': "const SECRET = 'Hello'; console.log(SECRET);",
      'hidden.ts': "import { check } from 'guilab/check'; export default [check('SECRET', () => {})];",
      'wrong/near.ts': '// SECRET',
    }),
  });
  expect((await site.get('/recipes/mine')).text).toContain('First draft');
  expect((await site.get('/recipes/one-shot-window')).text).toContain('One-shot window');
  expect((await site.get('/content/images/recipes/mine?name=dot.svg')).text).toBe('<svg/>');
  const broken = await site.get('/recipes/broken');
  expect(broken.text).toContain('recipes/mine/broken/page.mdx:4:');
  expect(broken.text).not.toContain(site.folder);

  const task = await site.get('/labs/mine/task');
  const checks = await site.get(/\/content\/checks[^"\\]+/.exec(task.text)![0]);
  expect(checks.text).toContain('It greets');
  const others = ['/labs/mine', '/content/pictures/labs/mine/task', '/content/images/labs/mine/task?name=solution.ts'];
  for (const { text } of [task, checks, ...(await Promise.all(others.map((path) => site.get(path))))]) {
    expect(text).not.toContain('SECRET');
  }
  expect((await site.get('/content/search?q=SECRET')).text).not.toContain('/labs/mine');

  writeFileSync(join(site.folder, 'recipes/mine/broken/page.mdx'), page('Mended with a xylophone'));
  rmSync(join(site.folder, 'recipes/mine/mine'), { recursive: true });
  expect((await site.get('/recipes/broken')).text).toContain('Mended');
  expect((await site.get('/content/search?q=xylophone')).text).toContain('/recipes/broken');
  expect((await site.get('/recipes/mine')).status).toBe(404);
});
