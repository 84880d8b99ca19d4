import { readFileSync } from 'node:fs';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { distPath } from '../paths';
import { FRAME_POLICY } from './security-headers';

export const IMMUTABLE = 'public, max-age=31536000, immutable';

/** Each asset's name, and the URL it is served at. */
export const readAssetManifest = (): Record<string, string> =>
  JSON.parse(readFileSync(distPath('assets/manifest.json'), 'utf8'));

/** Built files. Their names carry their hashes, so a browser fetches each once. */
export function assetRoutes(): Hono {
  const routes = new Hono();
  for (const [prefix, folder] of Object.entries({ '/assets': 'assets', '/_next/static': 'site/static' })) {
    const files = serveStatic({
      root: distPath(folder),
      precompressed: true,
      rewriteRequestPath: (path) => path.slice(prefix.length),
      onFound(_file, context) {
        const { path } = context.req;
        context.header('Cache-Control', path === '/assets/manifest.json' ? 'no-cache' : IMMUTABLE);
        context.header('Vary', 'Accept-Encoding');
        if (path.endsWith('.html')) context.header('Content-Security-Policy', FRAME_POLICY);
      },
    });
    routes.get(`${prefix}/*`, files, (context) => context.text('There is no such file.', 404));
  }
  return routes;
}
