import type { IncomingMessage } from 'node:http';
import type { Context } from 'hono';
import { Refusal } from '../refusal';

export interface NetworkOptions {
  /** Where browsers reach the site, such as `https://lab.example.edu`, if a proxy hides that from us. */
  publicOrigin?: string;
  /** Believe `X-Forwarded-For` from any peer, not only from a proxy on this machine. */
  trustProxy?: boolean;
}

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;

export function clientAddress(context: Context, { trustProxy }: NetworkOptions): string {
  const peer = (context.env as { incoming?: IncomingMessage } | undefined)?.incoming?.socket.remoteAddress ?? 'local';
  // A proxy appends the address that it saw. Earlier entries are the client's own word.
  const forwarded = context.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim().slice(0, 64);
  return forwarded && (trustProxy || LOOPBACK.test(peer)) ? forwarded : peer;
}

const firstOf = (context: Context, header: string): string | undefined =>
  context.req.header(header)?.split(',')[0]?.trim();

const hostOf = (context: Context): string =>
  firstOf(context, 'X-Forwarded-Host') ?? context.req.header('Host') ?? new URL(context.req.url).host;

export function isSecure(context: Context): boolean {
  const origin = context.req.header('Origin');
  return origin ? origin.startsWith('https:') : firstOf(context, 'X-Forwarded-Proto') === 'https';
}

export function siteOrigin(context: Context, { publicOrigin }: NetworkOptions): string {
  return publicOrigin ?? `${isSecure(context) ? 'https' : 'http'}://${hostOf(context)}`;
}

/**
 * Browsers send `Sec-Fetch-Site` only to https and localhost, so over plain http `Origin` decides. The sandbox's is
 * "null". Another site cannot set the forwarded headers: that needs a preflight, which is never granted.
 */
export function refuseCrossSite(context: Context, options: NetworkOptions): void {
  const site = context.req.header('Sec-Fetch-Site');
  const origin = context.req.header('Origin');
  const ours = origin === undefined || origin === options.publicOrigin || origin === siteOrigin(context, {});
  if (origin !== 'null' && (site ? site === 'same-origin' || site === 'none' : ours)) return;
  throw new Refusal(
    'forbidden',
    'This request came from another site, so it was refused. If you run guilab behind a proxy, set GUILAB_URL.',
  );
}
