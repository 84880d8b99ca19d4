/** How bright `#rrggbb` looks, from 0 to 255. */
export function brightness(color: string): number {
  const level = (at: number): number => parseInt(color.slice(at, at + 2), 16);
  return 0.299 * level(1) + 0.587 * level(3) + 0.114 * level(5);
}
