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
    [sg.Text('Press OK as often as you like.')],
    [sg.Button('OK'), sg.Button('Exit')],
  ]);

  while (true) {
    const [event] = await window.read();
    console.log(`Button pressed was ${event}`);
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
  }
  window.close();
}

// Expected feedback: After pressing Exit, expected nothing to be printed, but the program printed "Button pressed was Exit"
