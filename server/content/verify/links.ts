import { didYouMean } from '../did-you-mean';
import type { ContentProblem } from '../model';
import type { Prose } from '../prose/nodes';

/** The anchors of the page at each path. They are found only when a link names one. */
export type Targets = Map<string, () => Promise<string[]> | string[]>;

const SITE = 'http://site.invalid';

async function faultOf(link: string, from: string, targets: Targets): Promise<string | undefined> {
  if (!URL.canParse(link, SITE + from)) return `"${link}" is not an address.`;
  const { origin, pathname, hash } = new URL(link, SITE + from);
  // Other hosts are never contacted.
  if (origin !== SITE) return undefined;
  const anchorsOf = targets.get(pathname.replace(/(?<=.)\/$/, ''));
  if (!anchorsOf) return `There is no page ${pathname}.${didYouMean(pathname, [...targets.keys()])}`;
  if (hash === '') return undefined;
  const anchors = await anchorsOf();
  if (anchors.some((anchor) => `#${encodeURI(anchor)}` === hash)) return undefined;
  return `${pathname} has no section ${hash}.${didYouMean(hash.slice(1), anchors)}`;
}

export async function brokenLinks(
  page: { href: string; file: string },
  { links }: Prose,
  targets: Targets,
): Promise<ContentProblem[]> {
  const faults = links.map(async ({ href, line }) => {
    const fault = await faultOf(href, page.href, targets);
    return fault ? [{ file: page.file, line, message: `Broken link. ${fault}` }] : [];
  });
  return (await Promise.all(faults)).flat();
}
