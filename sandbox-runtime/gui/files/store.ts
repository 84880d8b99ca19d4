import { bytesToText, textToBytes } from '../../protocol/text-bytes';
import { atob, btoa } from '../kernel/globals/encoding';
import { link, send } from '../kernel/link';

/** What a file holds. It never changes, and it is converted only when asked, because that is slow in QuickJS. */
export class Content {
  private knownUtf8 = false;

  constructor(private readonly forms: { bytes: string; base64?: string } | { bytes?: string; base64: string }) {}

  /** One byte to a character. */
  get bytes(): string {
    return (this.forms.bytes ??= atob(this.base64));
  }

  get base64(): string {
    return (this.forms.base64 ??= btoa(this.bytes));
  }

  get size(): number {
    return (
      this.forms.bytes?.length ?? Math.floor(this.base64.length * 0.75) - this.base64.slice(-2).split('=').length + 1
    );
  }

  /** UTF-8 can follow only UTF-8, so a file in another encoding is converted first. */
  followedBy(text: string): Content {
    const start = this.knownUtf8 ? this.bytes : textToBytes(bytesToText(this.bytes));
    const longer = new Content({ bytes: start + textToBytes(text) });
    longer.knownUtf8 = true;
    return longer;
  }
}

// The first changes of a turn go out at once, so that they outlive an endless loop. The rest wait for the turn's end,
// or a loop that appends to a file would send all of it every time round.
const IMMEDIATE_CHANGES = 20;

let entries: Map<string, Content> | undefined;
const unsent = new Set<string>();
let changesThisTurn = 0;

function load(): Map<string, Content> {
  return (entries ??= new Map(
    Object.entries(link.options.disk ?? {}).map(([path, base64]) => [path, new Content({ base64 })]),
  ));
}

/** Every file by its path. A path that ends in `/` is an empty folder. */
export const stored = (): ReadonlyMap<string, Content> => load();

export function store(path: string, content: Content | null): void {
  if (content) load().set(path, content);
  else load().delete(path);
  unsent.add(path);
  if (++changesThisTurn <= IMMEDIATE_CHANGES) sendChanges();
}

/** Removals go first, so that whoever keeps the files never holds more than the limit. */
function sendChanges(): void {
  for (const path of unsent) if (!stored().has(path)) send({ type: 'file', path, content: null });
  for (const path of unsent) {
    const content = stored().get(path)?.base64;
    if (content !== undefined) send({ type: 'file', path, content });
  }
  unsent.clear();
}

/** Called when the program waits or ends. */
export function flushFiles(): void {
  sendChanges();
  changesThisTurn = 0;
}
