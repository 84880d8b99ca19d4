import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setSecurityHeaders } from './security-headers';

/** How long requests that are under way get to finish when the server stops. */
const GRACE_MS = 10_000;

export interface Listener {
  port: number;
  /** Until this is called, every request is told to come back. */
  answerWith(handler: RequestListener): void;
  close(): Promise<void>;
}

const stillStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'text/plain', 'Retry-After': '1', Refresh: '1' });
  response.end('guilab is starting.');
};

/** Takes the port before anything slow starts, so that a busy one is reported at once. */
export async function listen(port: number, host: string): Promise<Listener> {
  let handler = stillStarting;
  // Longer than a proxy keeps an idle connection, so that the proxy never writes to one that we are closing.
  const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
    setSecurityHeaders(response);
    handler(request, response);
  });
  await once(server.listen({ port, host, backlog: 2048 }), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    answerWith(next) {
      handler = next;
    },
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
