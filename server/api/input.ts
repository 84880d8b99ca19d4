import type { Context } from 'hono';
import type { z } from 'zod';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import { Refusal } from '../refusal';

async function readJson(request: Request): Promise<unknown> {
  // No HTML form can send this type, which shuts out forms on other sites even where a browser sends no Origin.
  if (!/^application\/json\b/i.test(request.headers.get('Content-Type') ?? '')) {
    throw new Refusal('invalid', 'Send the request as application/json.');
  }
  const { requestBytes } = CLASSROOM_LIMITS;
  const refuseIfOver = (size: number): void => {
    if (size > requestBytes) throw new Refusal('too-large', `A request can be at most ${requestBytes / 1e6} MB.`);
  };
  refuseIfOver(Number(request.headers.get('Content-Length')));
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    const reader = request.body?.getReader();
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      refuseIfOver((size += part.value.length));
      chunks.push(part.value);
    }
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('invalid', 'The request is not complete, valid JSON.');
  }
}

/** The request's body or, for a GET, its query. */
export async function readInput({ req }: Context, schema: z.ZodType): Promise<unknown> {
  const parsed = schema.safeParse(
    req.method === 'GET' || req.method === 'HEAD' ? req.query() : await readJson(req.raw),
  );
  if (parsed.success) return parsed.data;
  const { path = [], message = '' } = parsed.error.issues[0] ?? {};
  const field = path.join('.') || undefined;
  // Our own messages are sentences. Zod's are not, and need the field's name to make sense.
  throw new Refusal('invalid', message.endsWith('.') ? message : `${field ?? 'The request'}: ${message}.`, { field });
}
