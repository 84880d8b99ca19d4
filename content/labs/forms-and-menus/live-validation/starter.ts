/**
 * @file live-validation.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function choosePassword(minLength = 8): Promise<string | null> {
  // Make the window, then bring it up to date after every keystroke.
  return null;
}
