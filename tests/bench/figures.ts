export interface Figure {
  /** With the unit in brackets. */
  name: string;
  value: number;
  baseline: number | null;
  /** The limit that `value` is held to, in the same unit. */
  target: number;
  met: boolean;
}

const rounded = (value: number) => Number(value.toFixed(1));

function figure(name: string, value: number, baseline: number | null, target: number, met: boolean): Figure {
  return {
    name,
    value: rounded(value),
    baseline: baseline === null ? null : rounded(baseline),
    target: rounded(target),
    met,
  };
}

export const atMost = (name: string, value: number, target: number, baseline: number | null = null) =>
  figure(name, value, baseline, target, value <= target);

export const atLeast = (name: string, value: number, target: number, baseline: number | null = null) =>
  figure(name, value, baseline, target, value >= target);

export function percentile(samples: number[], fraction: number) {
  if (samples.length === 0) throw new Error('There is nothing to take a percentile of.');
  return samples.toSorted((a, b) => a - b)[Math.ceil(fraction * samples.length) - 1]!;
}

export const median = (samples: number[]) => percentile(samples, 0.5);

export async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes each measure `rounds` times, in turn so that all meet the same noise, after one round to warm up. */
export async function samplesOf<const M extends ((round: number) => Promise<number>)[]>(
  rounds: number,
  ...measures: M
) {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measures.entries()) {
      const sample = await measure(round);
      if (round > 0) samples[index]!.push(sample);
    }
  }
  return samples as { [Index in keyof M]: number[] };
}

export async function mediansOf<const M extends ((round: number) => Promise<number>)[]>(
  rounds: number,
  ...measures: M
) {
  return (await samplesOf(rounds, ...measures)).map(median) as { [Index in keyof M]: number };
}
