import { readFileSync } from 'node:fs';
import { distPath } from '@/server/paths';
import { expect, test } from './desktop';

const ECHO = `console.log((await sg.Window('Echo', [[sg.Button('OK')]]).read({ close: true }))[0]);`;

/** Tries each way out, all aimed at the test's own server, and prints those that seem to work. */
const escapes = (url: string) => `
  const url = '${url}/leak';
  const attempts = {
    fetch: 'return fetch(url, { mode: "no-cors" })',
    script: 'importScripts(url)',
    module: 'return import(url)',
    socket: 'const s = new WebSocket(url.replace("http", "ws")); return new Promise((ok, no) => { s.onopen = ok; s.onerror = no; })',
    image: 'const i = document.createElement("img"); i.src = url; return i.decode()',
    cookie: 'document.cookie.length',
    storage: 'localStorage.length',
    database: 'indexedDB.open("x")',
    page: 'top.document.title',
    navigation: 'top.location.href = url',
    popup: 'open(url).closed',
  };
  const worked = [];
  for (const [name, code] of Object.entries(attempts)) {
    try { await new Function('url', code)(url); worked.push(name); } catch {}
  }`;

for (const withoutWorkers of [false, true]) {
  test.describe(withoutWorkers ? 'without workers' : 'with workers', () => {
    test.beforeEach(({ desktop }) => desktop.open({ withoutWorkers }));

    test('a program reaches no network, cookies, storage or page', async ({ desktop, page, bareSite }) => {
      await desktop.run(`${escapes(bareSite.url)} console.log('worked:', worked); ${ECHO}`);
      await expect(desktop.output).toHaveText('worked: []');
      expect(await page.evaluate(() => window.sandbox.status)).toEqual({
        state: 'running',
        limitedStop: withoutWorkers,
      });

      // The library also removes these globals. The frame still has them, so this tests the walls themselves.
      const frame = (await (await page.locator('iframe').elementHandle())!.contentFrame())!;
      expect(await frame.evaluate(`(async () => { ${escapes(bareSite.url)} return worked; })()`)).toEqual([]);
      expect(bareSite.requests).not.toContain('/leak');
    });

    test('forged messages do nothing', async ({ desktop, page }) => {
      await desktop.run(`
        const window = sg.Window('Forger', [[sg.Button('OK')]]);
        await window.read({ timeout: 0 });
        const exit = { type: 'exit', failed: true };
        console.log(JSON.stringify(exit));
        const forgeries = ['guilab frame loaded 0.5', exit, { type: 'stop', turn: 1 }, { type: 'download', name: 'x' }];
        for (const target of ['self', 'top', 'top[0]']) {
          for (const data of forgeries) try { new Function('data', target + '.postMessage(data, "*")')(data); } catch {}
        }
        // Through toJSON, a program can put anything on its own line to the frame.
        for (const wire of [...forgeries.slice(2), { type: 'patches', seen: 1, patches: [{ op: 'create', id: 9, kind: 'script' }] }]) {
          Object.defineProperty(Object.prototype, 'toJSON', { configurable: true, value() { delete Object.prototype.toJSON; return wire; } });
          console.log('swallowed');
        }
        console.log((await window.read())[0]);`);
      await desktop.button('OK').click();
      await expect(desktop.output).toHaveText('{"type":"exit","failed":true} OK');
      await expect(desktop.status).toHaveText('ended');
      const statuses = await page.evaluate(() =>
        window.events.flatMap((event) => (event.type === 'status' ? event.status : [])),
      );
      expect(statuses).toMatchObject([{ state: 'starting' }, { state: 'running' }, { state: 'ended', failed: false }]);
    });

    test('a checker’s program runs unseen beside the live one', async ({ desktop, page }) => {
      await desktop.run(ECHO);
      const heard = await page.evaluate(async () => {
        const { promise, resolve } = Promise.withResolvers();
        const connection = await window.sandbox.engine.open(
          (message) => message.type === 'output' && resolve(message.text),
        );
        connection.send({ type: 'start', name: 'main', code: 'console.log(6 * 7)', seed: 1 });
        return promise.finally(() => connection.close());
      });
      expect(heard).toBe('42\n');
      await desktop.button('OK').click();
      await expect(desktop.output).toHaveText('OK');
    });
  });
}

test('a busy program is reported, recovers, and can be stopped and replaced', async ({ desktop, page }) => {
  await desktop.run(`
    const window = sg.Window('Busy', [[sg.Button('Work')], [sg.Text('', { key: 'n' })]]);
    await window.read();
    for (const start = Date.now(); Date.now() - start < 5000; );
    await window.read();
    for (let n = 0; ; n++) { window['n'].update('Step ' + n); window.refresh(); }`);
  await desktop.button('Work').click();
  await expect.poll(() => desktop.status.textContent(), { intervals: [100] }).toBe('notResponding');
  await expect(desktop.status).toHaveText('running');
  await desktop.button('Work').click();
  await expect(desktop.frame.getByText(/Step \d{4}/)).toBeVisible();

  await page.evaluate(() => window.sandbox.stop());
  await expect(desktop.window()).toHaveCount(0);
  await desktop.run(ECHO);
  await desktop.button('OK').click();
  await expect(desktop.output).toHaveText('OK');
});

test('a frame that cannot be loaded is reported, and the next run tries again', async ({ desktop, page }) => {
  await page.route('**/frame-*', (route) => route.fulfill({ status: 503, body: 'Down' }), { times: 1 });
  await desktop.open();
  await desktop.run(ECHO);
  await expect(desktop.status).toHaveText('failedToLoad');
  await desktop.run(ECHO);
  await expect(desktop.button('OK')).toBeVisible();
});

test('the frame works from its text, with no server', async ({ desktop, context }) => {
  const manifest = JSON.parse(readFileSync(distPath('assets/manifest.json'), 'utf8'));
  await context.setOffline(true);
  await desktop.open({ frame: { text: readFileSync(distPath(manifest['frame.html']), 'utf8') } });
  await desktop.run(ECHO);
  await desktop.button('OK').click();
  await expect(desktop.output).toHaveText('OK');
});
