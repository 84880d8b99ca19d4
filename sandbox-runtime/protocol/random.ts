/** Numbers in [0, 1) that repeat for a seed, and are the same in every engine. */
export function seededRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    // A Weyl sequence through an integer hash: neighbouring seeds give unrelated numbers.
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

export const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31);
