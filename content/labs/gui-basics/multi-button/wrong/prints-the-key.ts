/**
 * @file multi-button.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows a row of numbered buttons, and reports each press until the user
 * leaves.
 *
 * @param count How many numbered buttons to show.
 */
export async function multiButton(count = 5): Promise<void> {
  const buttons = [];
  for (let i = 0; i < count; i++) {
    buttons.push(sg.Button(`Button ${i}`, { key: i }));
  }
  const window = sg.Window('Many buttons', [buttons, [sg.Button('Exit')]]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    console.log(`Button pressed was ${event}`);
  }
  window.close();
}

// Expected feedback: After pressing Button 2, expected "Button pressed was Button 2" to be printed, but the program printed "Button pressed was 2"
