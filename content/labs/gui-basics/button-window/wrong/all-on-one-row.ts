/**
 * @file button-window.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows a window with OK and Exit buttons, and reports each press of OK
 * until the user leaves.
 */
export async function buttonWindow(): Promise<void> {
  const window = sg.Window('Buttons', [
    [
      sg.Text('Press OK as often as you like.'),
      sg.Button('OK'),
      sg.Button('Exit'),
    ],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    console.log(`Button pressed was ${event}`);
  }
  window.close();
}

// Expected feedback: expected row 2 to hold the buttons "OK" and "Exit", but the window has 1 row
