/**
 * @file paint-grid.ts
 * @author The guilab contributors
 * @date 2026-12-20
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

/**
 * Shows a grid in which a click paints a cell, or clears it again.
 *
 * @param columns How many cells there are across.
 * @param rows How many cells there are up.
 */
export async function paintGrid(columns = 8, rows = 6): Promise<void> {
  const size = [columns * 30, rows * 30];
  const graph = sg.Graph(size, [0, 0], [rows, columns], {
    key: '-GRID-',
    backgroundColor: 'white',
    enableEvents: true,
  });
  const window = sg.Window('Paint', [[graph], [sg.Button('Exit')]]);
  drawGridLines(graph, columns, rows);

  // The id of the square in each painted cell.
  const squares = new Map<string, number>();

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;

    const [x, y] = values['-GRID-'];
    const cell = `${x},${y}`;
    if (squares.has(cell)) {
      graph.deleteFigure(squares.get(cell));
      squares.delete(cell);
    } else {
      const id = graph.drawRectangle([x, y + 1], [x + 1, y], {
        fillColor: 'black',
      });
      squares.set(cell, id);
    }
    console.log(`${squares.size} painted`);
  }
  window.close();
}

// Expected feedback: expected the top right corner of the graph to be [8, 6], but it is [6, 8]
