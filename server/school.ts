import type { Catalog } from './content/model';
import type { Db } from './db/schema';

/** What every part of the classroom works with. */
export interface School {
  db: Db;
  /** Asked each time, because content can be reloaded. */
  catalog: () => Catalog;
  now: () => number;
}
