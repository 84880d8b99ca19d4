/**
 * @file multi-button.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function multiButton(count = 5): Promise<void> {
  // Build the row of buttons, then the window, then the event loop.
}
