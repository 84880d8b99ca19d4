import { randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { EndpointName, ErrorBody, InputOf, OutputOf } from '@/server/api/endpoints';

export type Send = (path: string, init: RequestInit) => Response | Promise<Response>;
type Params = Record<string, string | number>;

export const eventually = <T>(attempt: () => Promise<T>) => vi.waitFor(attempt, { timeout: 90_000, interval: 50 });

/** One person's browser: it keeps cookies, and fills in the path's `:names` from `params`. */
export class Client {
  cookies = new Map<string, string>();
  headers: Record<string, string> = {};
  userId = '';
  studentId = '';

  constructor(
    public send: Send,
    public params: Params = {},
  ) {}

  async request(name: string, input?: unknown, params: Params = {}, headers: Record<string, string> = {}) {
    const [method = '', pattern = ''] = name.split(' ');
    const path = pattern.replace(/:(\w+)/g, (_, key) => encodeURIComponent(params[key] ?? this.params[key]!));
    const hasBody = method !== 'GET' && input !== undefined;
    const query = method === 'GET' && input ? `?${new URLSearchParams(input as Record<string, string>)}` : '';
    const response = await this.send(`/api${path}${query}`, {
      method,
      body: hasBody ? JSON.stringify(input) : undefined,
      headers: { Cookie: this.cookie, 'Content-Type': 'application/json', ...this.headers, ...headers },
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [, key = '', value] = /^(.*?)=(.*?);/.exec(cookie)!;
      if (value) this.cookies.set(key, value);
      else this.cookies.delete(key);
    }
    return response;
  }

  get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  /** The answer, which must be a success. */
  async ok<Name extends EndpointName>(name: Name, input?: InputOf<Name>, params?: Params): Promise<OutputOf<Name>> {
    const response = await this.request(name, input, params);
    if (!response.ok) throw new Error(`${name} answered ${response.status}: ${await response.text()}`);
    return response.json();
  }

  /** The error, which there must be. */
  async refused(name: EndpointName, input?: unknown, params?: Params) {
    const response = await this.request(name, input, params);
    if (response.ok) throw new Error(`${name} was not refused: ${await response.text()}`);
    return { status: response.status, ...((await response.json()) as ErrorBody).error };
  }

  submit(exerciseId: string, source: Source, labId = 'basics') {
    return this.ok('POST /courses/:courseId/submissions', { requestId: randomUUID(), labId, exerciseId, source });
  }

  graded(submissionId: string) {
    return eventually(async () => {
      const submission = await this.ok('GET /courses/:courseId/submissions/:submissionId', undefined, { submissionId });
      if (submission.verdict === 'pending') throw new Error('Still pending');
      return submission;
    });
  }

  async attempt(exerciseId: string, source: Source, labId?: string) {
    return this.graded((await this.submit(exerciseId, source, labId)).id);
  }

  /** A student's score in `basics`. */
  async score() {
    return (await this.ok('GET /courses/:courseId/progress')).scores.find(({ labId }) => labId === 'basics')!;
  }
}
