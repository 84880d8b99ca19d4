import type { EndpointName, ErrorBody, ErrorCode, OutputOf } from '@/server/api/endpoints';
import { setClockBy } from './clock';
import { urlOf, type Arguments, type Query } from './endpoint';

const TIMEOUT_MS = 45_000;
const TAGGED_ANSWERS = 8;
/** Browsers finish a request after its page has closed only if it is small. */
const KEEPALIVE_CHARACTERS = 16_000;

/** Its message is fit to show. */
export class ApiError extends Error {
  constructor(
    readonly code: ErrorCode | 'unreachable',
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }

  /** The same request may well work in a moment. */
  get passing(): boolean {
    return this.code === 'unreachable' || this.code === 'unavailable';
  }
}

export const asApiError = (error: unknown): ApiError =>
  error instanceof ApiError ? error : new ApiError('invalid', error instanceof Error ? error.message : String(error));

/** Whom this page was rendered for. The server refuses its requests once someone else has signed in. */
function accountHeader(): Record<string, string> {
  const { account } = document.body.dataset;
  return account ? { 'Guilab-Account': account } : {};
}

async function refusalIn(response: Response): Promise<ApiError> {
  // A proxy's error page is not JSON.
  const body = (await response.json().catch(() => null)) as Partial<ErrorBody> | null;
  if (body?.error?.code) return new ApiError(body.error.code, body.error.message, body.error.field);
  if (response.status === 413) return new ApiError('too-large', 'This is larger than the server accepts.');
  return new ApiError('unavailable', `The server could not do this just now (error ${response.status}).`);
}

async function exchange<T>(url: string, init: RequestInit, readAnswer: (response: Response) => Promise<T>): Promise<T> {
  try {
    const headers = { ...init.headers, ...accountHeader() };
    const response = await fetch(url, { ...init, headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
    setClockBy(response);
    if (response.status >= 400) throw await refusalIn(response);
    return await readAnswer(response);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new ApiError('unreachable', 'The server could not be reached. Check your connection.');
  }
}

/** In memory, because the browser's own cache would outlast the sign-out. */
const tagged = new Map<string, { tag: string; data: unknown }>();

export function read<Data>({ url }: Query<Data>): Promise<Data> {
  const known = tagged.get(url);
  return exchange(url, { headers: known && { 'If-None-Match': known.tag } }, async (response) => {
    if (known && response.status === 304) return known.data as Data;
    const data = (await response.json()) as Data;
    const tag = response.headers.get('ETag');
    if (tagged.size > TAGGED_ANSWERS) tagged.clear();
    if (tag) tagged.set(url, { tag, data });
    return data;
  });
}

export function send<Name extends Exclude<EndpointName, `GET ${string}`>>(
  name: Name,
  ...[params, input]: Arguments<Name>
): Promise<OutputOf<Name>> {
  const body = JSON.stringify(input ?? {});
  const init = {
    method: name.slice(0, name.indexOf(' ')),
    headers: { 'Content-Type': 'application/json' },
    body,
    keepalive: name === 'PUT /drafts/:key' && body.length < KEEPALIVE_CHARACTERS,
  };
  return exchange(urlOf(name, params), init, (response) => response.json());
}
