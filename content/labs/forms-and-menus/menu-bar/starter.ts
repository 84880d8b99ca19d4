/**
 * @file menu-bar.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
export async function scoreKeeper(steps = [1, 5, 10]): Promise<number> {
  let score = 0;
  const window = sg.Window('Score keeper', [
    // The menu bar goes here, in a row of its own.
    [sg.Text('Score: 0', { key: '-SCORE-', size: [14, 1], font: 'Any 24' })],
  ]);

  await window.read();
  window.close();
  return score;
}
