/** The Date header has whole seconds and takes a while to arrive, so a smaller difference means nothing. */
const TOLERANCE_MS = 5_000;

let skew = 0;

export function setClockBy(response: Response): void {
  const difference = Date.parse(response.headers.get('Date') ?? '') - Date.now();
  if (!Number.isNaN(difference)) skew = Math.abs(difference) > TOLERANCE_MS ? difference : 0;
}

/** A time by this computer's clock, which may be hours out, as the server's clock would have it. */
export const serverTime = (localTime = Date.now()): number => localTime + skew;
