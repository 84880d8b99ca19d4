/**
 * @file catch-the-dot.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

const RADIUS = 8;

// Put the doc comment here.
export async function catchTheDot(seconds = 10): Promise<void> {
  // Get the dot and the score working first. Add the time limit last.
}
