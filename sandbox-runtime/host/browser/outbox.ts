import type { SandboxEvent } from './sandbox-events';

const INTERVAL_MS = 40;

/** Passes the first event on at once and gathers those that follow, so a flood costs the page 25 updates a second. */
export function createOutbox(deliver: (events: SandboxEvent[]) => void): (event: SandboxEvent) => void {
  let waiting: SandboxEvent[] = [];
  let resting = false;

  function flush(): void {
    resting = waiting.length > 0;
    if (!resting) return;
    deliver(waiting);
    waiting = [];
    setTimeout(flush, INTERVAL_MS);
  }

  return (event) => {
    if (!absorb(waiting.at(-1), event)) waiting.push(event);
    if (!resting) flush();
  };
}

/** Joins output to the output before it, and lets an `idle` replace the one before it. */
function absorb(earlier: SandboxEvent | undefined, later: SandboxEvent): boolean {
  if (earlier?.type !== 'message' || later.type !== 'message') return false;
  const [first, second] = [earlier.message, later.message];
  if (first.type === 'output' && second.type === 'output' && first.stream === second.stream) first.text += second.text;
  else if (first.type === 'idle' && second.type === 'idle') earlier.message = second;
  else return false;
  return true;
}
