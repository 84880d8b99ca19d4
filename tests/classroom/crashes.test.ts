import { describe, expect, onTestFinished, test } from 'vitest';
import { startPostgres } from '@/scripts/postgres';
import { folderWith } from '../support/cli';
import { BusyLab } from './busy-lab';
import { eventually } from './client';
import { DIALECTS } from './databases';
import { ServerProcess } from './server-process';

describe.each(DIALECTS)('on %s', { timeout: 300_000 }, (dialect) => {
  test('kill -9 under load, again and again, loses nothing that was acknowledged', async () => {
    const lab = await BusyLab.enrol(dialect);
    const server = new ServerProcess(lab.location);
    lab.start(server.send);
    for (const rounds of [5, 20, 2, 12]) {
      await lab.goOn(rounds);
      await server.killAndRestart();
    }
    await lab.finish();
    expect(lab.failures).toContain(0);
  });

  if (dialect !== 'postgres') return;

  test('two servers are one site, and one finishes what the other began', async () => {
    const lab = await BusyLab.enrol(dialect);
    const [doomed, survivor] = [new ServerProcess(lab.location), new ServerProcess(lab.location)];
    let sent = 0;
    lab.start((path, init) => (doomed.alive && sent++ % 2 ? doomed : survivor).send(path, init));
    await lab.goOn(50);
    expect(lab.failures).toEqual([]);
    await doomed.kill();
    await lab.goOn(10);
    await lab.finish();
  });

  test('the site outlives a crash of PostgreSQL, and says so meanwhile', async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.remove);
    const lab = await BusyLab.enrol({ dataFolder: folderWith({}), databaseUrl: postgres.url });
    const server = new ServerProcess(lab.location);
    const health = async () => (await server.send('/api/health', {})).status;
    lab.start(server.send);
    for (const rounds of [15, 10]) {
      await lab.goOn(rounds);
      await postgres.crash();
      await eventually(async () => expect(await health()).toBe(503));
      await postgres.start();
    }
    await lab.goOn(10);
    await lab.finish();
    expect(await health()).toBe(200);
    expect(new Set(lab.failures)).toEqual(new Set([503]));
  });
});
