import { seededRandom } from '../protocol/random';

const WORDS =
  `amber basil cedar delta ember fern garnet hazel indigo juniper kelp lemon maple nutmeg olive pepper quince
  river saffron tulip umber violet willow yarrow`.split(/\s+/);

/** Varied inputs, so that an answer cannot be hard-coded. They repeat for a seed, so a failure can be replayed. */
export interface Random {
  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number;
  pick<T>(items: readonly T[]): T;
  shuffle<T>(items: readonly T[]): T[];
  /** One lower-case word. */
  word(): string;
  /** Up to 24 different lower-case words. */
  words(count: number): string[];
}

/** @internal */
export function createRandom(seed: number): Random {
  const next = seededRandom(seed);
  const random: Random = {
    int: (min, max) => min + Math.floor(next() * (max - min + 1)),
    pick(items) {
      if (items.length === 0) throw new RangeError('random.pick needs at least one item.');
      return items[random.int(0, items.length - 1)] as (typeof items)[number];
    },
    shuffle: (items) =>
      items
        .map((item) => ({ item, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
    word: () => random.pick(WORDS),
    words(count) {
      if (count > WORDS.length) throw new RangeError(`random.words knows only ${WORDS.length} words.`);
      return random.shuffle(WORDS).slice(0, count);
    },
  };
  return random;
}
