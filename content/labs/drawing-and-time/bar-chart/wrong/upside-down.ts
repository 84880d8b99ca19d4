/**
 * @file bar-chart.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows numbers as bars, side by side, until the user leaves.
 *
 * @param heights The height of each bar. All are more than 0.
 */
export async function barChart(heights: number[]): Promise<void> {
  const tallest = Math.max(...heights);
  const graph = sg.Graph([320, 200], [0, tallest], [heights.length, 0], {
    backgroundColor: 'white',
  });
  const window = sg.Window('Bar chart', [[graph], [sg.Button('Exit')]]);

  for (let i = 0; i < heights.length; i++) {
    graph.drawRectangle([i, heights[i]], [i + 1, 0], {
      fillColor: heights[i] === tallest ? 'orange' : 'steel blue',
      lineColor: 'white',
    });
  }

  await window.read();
  window.close();
}

// Expected feedback: expected the bottom left corner of the graph to be [0, 0], but it is [0, 7]
