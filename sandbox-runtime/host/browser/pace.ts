/** About what a slow laptop can read and draw in a millisecond. */
const CHARACTERS_PER_MS = 6_000;
/** However short it is, a message costs as much as this many characters. */
const MESSAGE_COST = 2_000;
/** A program may run this far ahead before it is slowed. */
const BURST_MS = 1_000;

/**
 * Slows a program that sends faster than the frame can read. Browsers queue messages without limit, and a loop that
 * never waits cannot be told to hold on, so the sender itself has to.
 */
export function paced(post: (wire: string) => void): (wire: string) => void {
  // Taken now, before a checker puts a virtual clock in its place.
  const now = Date.now;
  let caughtUpAt = 0;
  return (wire) => {
    const start = now();
    // A system clock that is set back must not turn into a long wait.
    caughtUpAt = Math.min(Math.max(caughtUpAt, start), start + 2 * BURST_MS);
    caughtUpAt += (wire.length + MESSAGE_COST) / CHARACTERS_PER_MS;
    post(wire);
    for (let time = start; time >= start && caughtUpAt - time > BURST_MS;) time = now();
  };
}
