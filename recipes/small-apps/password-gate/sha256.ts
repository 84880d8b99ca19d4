// The SHA-256 hash, as the standard FIPS 180-4 defines it.

const primes: number[] = [];
for (let n = 2; primes.length < 64; n++) {
  if (primes.every((prime) => n % prime !== 0)) primes.push(n);
}

const fractionBits = (n: number): number => ((n % 1) * 2 ** 32) | 0;
const START = primes.slice(0, 8).map((p) => fractionBits(Math.sqrt(p)));
const STIR = primes.map((p) => fractionBits(Math.cbrt(p)));

const turn = (x: number, by: number): number => (x >>> by) | (x << (32 - by));

/** The text's bytes, a 1 bit, zeros, and its length: whole blocks of 64. */
function padded(text: string): DataView {
  const bytes = new TextEncoder().encode(text);
  const all = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  all.set([...bytes, 0x80]);
  const view = new DataView(all.buffer);
  view.setUint32(all.length - 4, bytes.length * 8);
  return view;
}

/** Stretches one block to 64 words. */
function schedule(data: DataView, start: number): number[] {
  const words: number[] = [];
  for (let i = 0; i < 16; i++) words.push(data.getInt32(start + 4 * i));
  for (let i = 16; i < 64; i++) {
    const [x, y] = [words[i - 15], words[i - 2]];
    const far = turn(x, 7) ^ turn(x, 18) ^ (x >>> 3);
    const near = turn(y, 17) ^ turn(y, 19) ^ (y >>> 10);
    words.push((words[i - 16] + far + words[i - 7] + near) | 0);
  }
  return words;
}

function mix(state: number[], word: number, i: number): number[] {
  const [a, b, c, d, e, f, g, h] = state;
  const choice = (e & f) ^ (~e & g);
  const majority = (a & b) ^ (a & c) ^ (b & c);
  const first =
    h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + choice + STIR[i] + word;
  const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + majority;
  return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
}

/** 64 hexadecimal digits that depend on every character of `text`. */
export function sha256(text: string): string {
  const data = padded(text);
  let state = START;
  for (let start = 0; start < data.byteLength; start += 64) {
    const mixed = schedule(data, start).reduce(mix, state);
    state = state.map((word, i) => (word + mixed[i]) | 0);
  }
  return state
    .map((word) => (word >>> 0).toString(16).padStart(8, '0'))
    .join('');
}
