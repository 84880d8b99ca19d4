import { deflateSync, Inflate } from 'fflate';
import * as v from 'valibot';
import { fromByteString, toByteString } from '../bytes';
import type { Program } from '../program';
import { sourceFault, sourceSchema } from '../source';

const PREFIX = '#v1.';
const MAX_BYTES = 10_000_000;
/** Deflate can expand a thousandfold, so it is fed a little at a time. */
const CHUNK = 1_024;

export type Shared = Pick<Program, 'name' | 'source' | 'call' | 'disk'>;

const sharedSchema = v.object({
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
  source: sourceSchema,
  call: v.optional(v.object({ name: v.string(), args: v.array(v.any()) })),
  disk: v.optional(v.record(v.string(), v.pipe(v.string(), v.base64()))),
});

/** The part of a link from the `#` on. Browsers never send it to a server. */
export function toFragment({ name, source, call, disk }: Shared): string {
  const bytes = deflateSync(new TextEncoder().encode(JSON.stringify({ name, source, call, disk })), { level: 9 });
  const base64 = btoa(toByteString(bytes));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  const stream = new Inflate((bytes, last) => (text += decoder.decode(bytes, { stream: !last })));
  for (let at = 0; at < packed.length; at += CHUNK) {
    stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    if (text.length > MAX_BYTES) throw new RangeError('Too large');
  }
  return text;
}

/** `null` for a fragment that is not a share link at all. */
export function fromFragment(fragment: string): { shared: Shared } | { fault: string } | null {
  if (!/^#v\d+\./.test(fragment)) return null;
  if (!fragment.startsWith(PREFIX)) return { fault: 'It was made by a newer version of guilab than this site has.' };
  try {
    // A link pasted into a sentence often takes the full stop or the bracket with it.
    const data = fragment.slice(PREFIX.length).replace(/[.,;:!?)\]]+$/, '');
    const packed = fromByteString(atob(data.replaceAll('-', '+').replaceAll('_', '/')));
    const shared = v.parse(sharedSchema, JSON.parse(inflate(packed)));
    const fault = sourceFault(shared.source);
    return fault ? { fault } : { shared };
  } catch (error) {
    if (error instanceof RangeError) return { fault: 'The program in it is too large.' };
    return { fault: 'It is incomplete or damaged. Chat and mail programs sometimes cut long links short.' };
  }
}
