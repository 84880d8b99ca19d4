/**
 * @file listbox.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function listboxWindow(items: string[]): Promise<void> {
  // Make the window, then write the event loop.
}
