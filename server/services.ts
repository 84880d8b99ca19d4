import type { Logger } from 'pino';
import type { ClassroomPages } from './api/pages';
import type { Content } from './content/content';

/** What `guilab serve` builds once and hands to the pages. Next bundles them apart, so it travels by a global. */
export interface Services {
  /** Each asset's name, and the URL it is served at. */
  assets: Record<string, string>;
  classroom: ClassroomPages;
  content: Content;
  log: Logger;
}

declare global {
  var guilabServices: Services | undefined;
}
