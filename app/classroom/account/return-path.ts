const ACCOUNT_PAGES = /^\/($|(sign-in|join|setup|reset-password)\b)/;

export const signInHref = (from: string): string =>
  ACCOUNT_PAGES.test(from) ? '/sign-in' : `/sign-in?next=${encodeURIComponent(from)}`;

/** `next` as a path on this site, or null if it leads anywhere else. */
export function returnPath(next: unknown): string | null {
  const site = 'http://site.invalid';
  if (typeof next !== 'string' || !next.startsWith('/')) return null;
  try {
    const { origin, pathname, search } = new URL(next, site);
    return origin === site && !pathname.startsWith('//') ? pathname + search : null;
  } catch {
    return null;
  }
}
