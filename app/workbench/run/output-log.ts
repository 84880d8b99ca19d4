import { Batched } from './batched';

const MAX_CHARACTERS = 50_000;
const MAX_LINES = 1_000;
const MAX_CHUNKS = 500;

export interface Chunk {
  /** Stays the same while the chunk grows. */
  id: number;
  stream: 'out' | 'err';
  text: string;
}

export interface Printed {
  chunks: Chunk[];
  /** Earlier output has been let go. */
  trimmed: boolean;
}

/** The end of `text` that fits both limits, and how many lines that is. */
function tail(text: string, characters: number, lines: number): { text: string; lines: number } {
  const parts = text.slice(-characters).split('\n');
  const kept = parts.slice(-lines - 1);
  return { text: kept.join('\n'), lines: kept.length - 1 };
}

/** The latest part of what a program has printed. */
export class OutputLog {
  readonly printed = new Batched<Printed>({ chunks: [], trimmed: false });
  private chunks: Chunk[] = [];
  private trimmed = false;
  private unread = 0;
  private ids = 0;

  clear(): void {
    this.chunks = [];
    this.trimmed = false;
    this.publish();
  }

  append(stream: Chunk['stream'], text: string): void {
    const last = this.chunks.at(-1);
    if (last?.stream === stream) this.chunks[this.chunks.length - 1] = { ...last, text: last.text + text };
    else this.chunks.push({ id: ++this.ids, stream, text });
    // A background tab shows nothing for a long time, so trimming cannot wait for the next showing.
    this.unread += text.length;
    if (this.unread > MAX_CHARACTERS) this.trim();
    this.publish();
  }

  private publish(): void {
    this.printed.setSoon(() => {
      this.trim();
      return { chunks: [...this.chunks], trimmed: this.trimmed };
    });
  }

  private trim(): void {
    const kept: Chunk[] = [];
    let [characters, lines] = [MAX_CHARACTERS, MAX_LINES];
    for (const chunk of this.chunks.toReversed()) {
      const full = characters <= 0 || lines <= 0 || kept.length === MAX_CHUNKS;
      const end = full ? { text: '', lines: 0 } : tail(chunk.text, characters, lines);
      if (end.text) kept.push({ ...chunk, text: end.text });
      if (end.text.length < chunk.text.length) {
        this.trimmed = true;
        break;
      }
      characters -= end.text.length;
      lines -= end.lines;
    }
    this.chunks = kept.reverse();
    this.unread = 0;
  }
}
