/**
 * @file simple-window.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function simpleWindow(
  title: string,
  message: string,
): Promise<void> {
  // Open the window, wait for the user, then close it and say so.
}
