/**
 * @file catch-the-dot.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

const RADIUS = 8;

/**
 * Plays one game of Catch the dot, then prints the score.
 *
 * @param seconds How long the game lasts.
 */
export async function catchTheDot(seconds = 10): Promise<void> {
  const graph = sg.Graph([260, 260], [0, 0], [100, 100], {
    key: '-FIELD-',
    backgroundColor: 'white',
    enableEvents: true,
  });
  const window = sg.Window('Catch the dot', [[graph]]);

  function drawDot(): number {
    const place = () => RADIUS + Math.random() * (100 - 2 * RADIUS);
    return graph.drawCircle([place(), place()], RADIUS, {
      fillColor: 'tomato',
    });
  }

  const deadline = Date.now() + seconds * 1000;
  let dot = drawDot();
  let score = 0;

  while (Date.now() < deadline) {
    const timeout = deadline - Date.now();
    const [event, values] = await window.read({ timeout });
    if (event === sg.WIN_CLOSED) break;
    if (event !== '-FIELD-') continue;

    const [x, y] = values['-FIELD-'];
    const [[left, top], [right, bottom]] = graph.getBoundingBox(dot);
    if (x >= left && x <= right && y >= bottom && y <= top) {
      score += 1;
      graph.deleteFigure(dot);
      dot = drawDot();
    }
  }
  window.close();
  console.log(`Score: ${score}`);
}

// Expected feedback: just off the edge of the dot
