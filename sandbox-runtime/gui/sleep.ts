import { setTimer } from './kernel/clock';
import * as read from './options/readers';

/**
 * Waits for `ms` milliseconds. Windows stay on screen meanwhile, and their events wait for the next `read`.
 *
 * @example
 * console.log('Ready…');
 * await sg.sleep(1000);
 * console.log('Go!');
 */
export function sleep(ms: number): Promise<void> {
  const delay = read.number(ms, 'The time to sleep');
  return new Promise((resolve) => setTimer(resolve, delay));
}
