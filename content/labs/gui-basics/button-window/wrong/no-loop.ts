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

  {
    const [event] = await window.read();
    if (event === 'OK') console.log(`Button pressed was ${event}`);
  }
  window.close();
}

// Expected feedback: After pressing OK, expected a window, but buttonWindow has ended
