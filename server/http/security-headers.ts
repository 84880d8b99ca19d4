import type { ServerResponse } from 'node:http';

const policy = (...directives: string[]): string => directives.join('; ');

/** No `upgrade-insecure-requests` and no HSTS: a lab's server is often reached over plain http. */
export const pagePolicy = (nonce: string): string =>
  policy(
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    // Monaco writes style elements and attributes without a nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  );

/** For the frame that programs run in: any code may run, and nothing can be fetched, even if it is opened alone. */
export const FRAME_POLICY = policy(
  'sandbox allow-scripts',
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'font-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'self'",
);

/** For what is not meant to be a page, should a browser open it as one. */
export const DATA_POLICY = policy('sandbox', "default-src 'none'", "frame-ancestors 'none'");

export function setSecurityHeaders(response: ServerResponse): void {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('X-Frame-Options', 'SAMEORIGIN');
  response.setHeader('Referrer-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
  response.setHeader('Permissions-Policy', 'camera=(), microphone=(), geolocation=(), payment=(), usb=()');
}
