import { link } from '../kernel/link';
import { flushNodes } from '../kernel/nodes';

const INTERVAL_MS = 50;
let lastRedraw = 0;

/** Shows progress from a calculation that never waits, but not so often that drawing slows it down. */
export function redrawNowAndThen(): void {
  if (link.host.now() - lastRedraw < INTERVAL_MS) return;
  flushNodes();
  lastRedraw = link.host.now();
}
