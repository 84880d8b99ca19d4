import * as sg from 'simplegui';

export async function counter(start: number): Promise<void> {
  // Make the window, then read it in a loop.
}
