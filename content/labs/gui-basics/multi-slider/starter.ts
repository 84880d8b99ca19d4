/**
 * @file multi-slider.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function multiSlider(count = 4): Promise<void> {
  // Build the row of sliders, then the window, then the event loop.
}
