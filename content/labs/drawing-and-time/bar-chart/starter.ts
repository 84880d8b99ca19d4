/**
 * @file bar-chart.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function barChart(heights: number[]): Promise<void> {
  // Choose the corners of the Graph, make the window, then draw the bars.
}
