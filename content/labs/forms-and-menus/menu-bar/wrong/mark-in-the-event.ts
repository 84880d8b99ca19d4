/**
 * @file menu-bar.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Keeps a score that the user changes from a menu bar.
 *
 * @param steps The amounts that can be added or taken off.
 * @returns The score when the user leaves.
 */
export async function scoreKeeper(steps = [1, 5, 10]): Promise<number> {
  const adds = steps.map((step) => `${step}::${step}`);
  const takes = steps.map((step) => `${step}::${-step}`);
  const menusFor = (score: number) => [
    ['&File', [score === 0 ? '!&Reset' : '&Reset', '---', 'E&xit']],
    ['&Score', ['&Add', adds, '&Take off', takes]],
  ];

  let score = 0;
  const window = sg.Window('Score keeper', [
    [sg.Menu(menusFor(score), { key: '-MENU-' })],
    [sg.Text('Score: 0', { key: '-SCORE-', size: [14, 1], font: 'Any 24' })],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'E&xit') break;

    if (event === 'Reset') score = 0;
    else score += Number(event.split('::')[1]);
    window['-SCORE-'].update(`Score: ${score}`);
    window['-MENU-'].update(menusFor(score));
  }
  window.close();
  return score;
}

// Expected feedback: expected scoreKeeper to finish
