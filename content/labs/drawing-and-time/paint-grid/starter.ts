/**
 * @file paint-grid.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

/** Rules a faint line between each two columns, and each two rows. */
function drawGridLines(
  graph: sg.GraphElement,
  columns: number,
  rows: number,
): void {
  for (let x = 1; x < columns; x++) graph.drawLine([x, 0], [x, rows], 'gray80');
  for (let y = 1; y < rows; y++) graph.drawLine([0, y], [columns, y], 'gray80');
}

// Put the doc comment here.
export async function paintGrid(columns = 8, rows = 6): Promise<void> {
  // Make the Graph and the window, call drawGridLines, then answer clicks.
}
