// The classroom alone as a process, for tests to kill. It takes a DataLocation as JSON, and reports its port.
import { serve } from '@hono/node-server';
import pino from 'pino';
import { openClassroom } from '@/server/classroom';
import { createGrader } from '@/server/grading';
import { sampleCatalog } from './catalog';

const catalog = sampleCatalog();
const { routes } = await openClassroom({
  ...JSON.parse(process.argv[2]!),
  catalog: () => catalog,
  grader: createGrader({ threads: 1 }),
  log: pino({ level: 'silent' }),
  queue: { slots: 2, leaseMs: 2_500 },
});
serve({ fetch: routes.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send!(port));
process.on('disconnect', () => process.exit());
