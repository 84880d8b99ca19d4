import { readFile } from 'node:fs/promises';
import { Hono, type Context } from 'hono';
import { compress } from 'hono/compress';
import { etag } from 'hono/etag';
import { getMimeType } from 'hono/utils/mime';
import type { Content } from '../content/content';
import type { ContentPage } from '../content/model';
import { IMMUTABLE } from './assets';

/** What a page fetches after it has loaded. `/content/checks/recipes/keypad` belongs to `/recipes/keypad`. */
export function contentRoutes(content: Content): Hono {
  const pageOf = (context: Context): ContentPage | undefined => content.page(`/${context.req.param('page')}`);

  return new Hono()
    .use(compress(), etag())
    .get('/checks/:page{.+}', async (context) => {
      const page = pageOf(context);
      if (!page || !('checkFile' in page)) return context.notFound();
      const { code, version } = await content.checks(page);
      return context.body(code, 200, {
        'Content-Type': 'text/javascript; charset=utf-8',
        'Cache-Control': context.req.query('v') === version ? IMMUTABLE : 'no-cache',
      });
    })
    .get('/pictures/:page{.+}', async (context) => {
      const page = pageOf(context);
      if (!page || !('source' in page)) return context.notFound();
      return context.json(await content.picture(page), 200, { 'Cache-Control': 'no-cache' });
    })
    .get('/search', (context) => context.json(content.search(context.req.query('q') ?? '')))
    .get('/images/:page{.+}', async (context) => {
      const page = pageOf(context);
      const file = page && (await content.prose(page)).images.get(context.req.query('name') ?? '');
      if (!file) return context.notFound();
      const headers = { 'Content-Type': getMimeType(file.toLowerCase()) ?? '', 'Cache-Control': 'no-cache' };
      return context.body(new Uint8Array(await readFile(file)), 200, headers);
    });
}
