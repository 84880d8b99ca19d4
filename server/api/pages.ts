import type { Viewer } from '../accounts/model';

/** What server components get of the classroom. `headers` are those of the page's request. */
export interface ClassroomPages {
  viewer(headers: Headers): Promise<Viewer>;
  /** Answers a GET of the API without a round trip, with the same checks. `path` starts with `/api/`. */
  get(path: string, headers: Headers): Promise<Response>;
}
