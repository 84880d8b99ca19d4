/**
 * About `most` evenly spaced round numbers, or fewer, from `min` to `max`. Chart.js would count from `min` itself,
 * which on a scrolling axis gives 1.63, 2.63 and so on.
 */
export function roundValues(min: number, max: number, most: number): number[] {
  const least = (max - min) / Math.max(2, most);
  if (!(least > 0) || least === Infinity) return [min];
  const power = 10 ** Math.floor(Math.log10(least));
  const step = ([1, 2, 5].find((digit) => digit * power >= least) ?? 10) * power;
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}
