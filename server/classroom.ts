import type { Hono } from 'hono';
import type { Logger } from 'pino';
import { deleteExpired } from './accounts/accounts';
import { setupLink } from './accounts/links';
import type { DemoAccount, Link } from './accounts/model';
import { viewerOf } from './accounts/routes';
import { openSessions } from './accounts/sessions';
import { createApi } from './api/api';
import type { NetworkOptions } from './api/network';
import type { ClassroomPages } from './api/pages';
import type { Backend } from './api/route';
import type { Catalog } from './content/model';
import { rememberOutlines } from './courses/labs';
import { seedDemo } from './courses/demo';
import { openDatabase, type DataLocation } from './db/open';
import type { Db } from './db/schema';
import { GRADING_THREADS, type Grader } from './grading';
import { GradingQueue, type QueueOptions } from './submissions/grading-queue';

export interface ClassroomSettings extends DataLocation, NetworkOptions {
  /** Fill the database, which must be empty, with a sample course. */
  demo?: boolean;
}

export interface ClassroomOptions extends ClassroomSettings {
  catalog: () => Catalog;
  grader: Pick<Grader, 'grade' | 'compile'>;
  log: Logger;
  queue?: Partial<QueueOptions>;
  now?: () => number;
}

export interface Classroom {
  routes: Hono;
  pages: ClassroomPages;
  db: Db;
  /** Until the first instructor has used it. */
  setupLink: Link | null;
  demoAccounts: DemoAccount[];
  close(): Promise<void>;
}

const HOUSEKEEPING_MS = 10 * 60_000;
const QUEUE: QueueOptions = { slots: GRADING_THREADS, leaseMs: 10_000 };

/** Accounts, courses and grades: opens their database, starts grading, and gives their routes. */
export async function openClassroom(options: ClassroomOptions): Promise<Classroom> {
  const { catalog, grader, log, now = Date.now } = options;
  const database = await openDatabase(options);
  const { db } = database;
  const school = { db, catalog, now };
  const keepHouse = async (): Promise<void> => {
    await deleteExpired(school);
    await rememberOutlines(school);
  };
  await keepHouse();
  const sessions = await openSessions(database);
  const demoAccounts = options.demo ? await seedDemo(school) : [];
  const link = await setupLink(db);

  const queue = new GradingQueue(school, grader, log, { ...QUEUE, ...options.queue });
  const backend: Backend = { ...school, sessions, grader, demoAccounts, wakeQueue: () => queue.wake() };
  const routes = createApi(backend, options, log);
  const housekeeping = setInterval(() => {
    keepHouse().catch((error: unknown) => log.error({ err: error }, 'Housekeeping failed'));
  }, HOUSEKEEPING_MS).unref();

  // Only the cookie is passed on: a page may well have been reached by a link from another site.
  const cookieOf = (headers: Headers): Headers => new Headers({ Cookie: headers.get('Cookie') ?? '' });
  return {
    routes,
    db,
    demoAccounts,
    setupLink: link,
    pages: {
      viewer: async (headers) => viewerOf(backend, await sessions.find(cookieOf(headers))),
      get: async (path, headers) => routes.request(path, { headers: cookieOf(headers) }),
    },
    async close() {
      clearInterval(housekeeping);
      await queue.close();
      await db.destroy();
    },
  };
}
