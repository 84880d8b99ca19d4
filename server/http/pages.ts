import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { PACKAGE_ROOT } from '../paths';
import { pagePolicy } from './security-headers';

export interface Pages {
  render(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

/** Starts Next on the production build. */
export async function openPages(): Promise<Pages> {
  // React chooses its build when it is first imported.
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { default: next } = await import('next');
  const app = next({ dir: PACKAGE_ROOT, dev: false });
  await app.prepare();
  const handle = app.getRequestHandler();

  return {
    render(request, response) {
      const policy = pagePolicy(randomBytes(16).toString('base64'));
      // Next reads the nonce for its scripts from the request.
      request.headers['content-security-policy'] = policy;
      response.setHeader('Content-Security-Policy', policy);
      response.setHeader('X-Frame-Options', 'DENY');
      return handle(request, response);
    },
    close: () => app.close(),
  };
}
