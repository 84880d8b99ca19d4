import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Logger } from 'pino';
import { openClassroom, type Classroom, type ClassroomSettings } from '../classroom';
import { Content } from '../content/content';
import { createGrader } from '../grading';
import { assetRoutes, readAssetManifest } from './assets';
import { contentRoutes } from './content-routes';
import { openPages } from './pages';
import { DATA_POLICY } from './security-headers';

export interface SiteOptions extends ClassroomSettings {
  /** An instructor's own content, served beside ours. */
  contentFolder?: string;
  log: Logger;
}

export interface Site extends Pick<Classroom, 'setupLink' | 'demoAccounts'> {
  handle: RequestListener;
  close(): Promise<void>;
}

const IS_ASSET = /^\/(assets|_next\/static)\//;
const IS_DATA = /^\/(api|content)\//;

export async function openSite({ contentFolder, log, ...settings }: SiteOptions): Promise<Site> {
  const grader = createGrader();
  const content = await Content.open({
    grader,
    ownFolder: contentFolder,
    onProblem: ({ file, line, message }) => log.warn({ file, line }, message),
  });
  const classroom = await openClassroom({ ...settings, catalog: () => content.catalog, grader, log });
  globalThis.guilabServices = { assets: readAssetManifest(), classroom: classroom.pages, content, log };
  const pages = await openPages();

  const routes = new Hono()
    .route('/', assetRoutes())
    .route('/content', contentRoutes(content))
    .route('/', classroom.routes)
    .notFound((context) => context.json({ error: 'There is nothing at this address.' }, 404))
    .onError((error, context) => {
      if (error instanceof HTTPException) return error.getResponse();
      // The route's pattern, because a path may hold a token.
      log.error({ err: error, method: context.req.method, route: context.req.routePath }, 'A request failed');
      return context.json({ error: 'Something went wrong on the server. Please try again.' }, 500);
    });
  // Next has its own use for the global Request and Response.
  const answer = getRequestListener(routes.fetch, { overrideGlobalObjects: false });

  const dispatch = async (...[request, response]: Parameters<RequestListener>): Promise<void> => {
    const url = request.url ?? '/';
    if (IS_ASSET.test(url)) return answer(request, response);
    await content.refresh();
    if (!IS_DATA.test(url)) return pages.render(request, response);
    response.setHeader('Content-Security-Policy', DATA_POLICY);
    return answer(request, response);
  };

  return {
    setupLink: classroom.setupLink,
    demoAccounts: classroom.demoAccounts,
    handle(request, response) {
      dispatch(request, response).catch((error: unknown) => {
        log.error({ err: error, method: request.method }, 'A request failed');
        if (response.headersSent) response.destroy();
        else response.writeHead(500).end('Something went wrong on the server.');
      });
    },
    async close() {
      await pages.close();
      await classroom.close();
      await grader.close();
    },
  };
}
