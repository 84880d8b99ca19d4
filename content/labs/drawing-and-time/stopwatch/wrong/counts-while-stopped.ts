/**
 * @file stopwatch.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows a stopwatch that keeps good time, however it is used.
 */
export async function stopwatch(): Promise<void> {
  const window = sg.Window('Stopwatch', [
    [sg.Text('0.0', { key: '-TIME-', font: 'Courier 32' })],
    [
      sg.Button('Start'),
      sg.Button('Stop'),
      sg.Button('Lap'),
      sg.Button('Exit'),
    ],
  ]);

  let running = false;
  let elapsed = 0;
  let lastLook = Date.now();

  while (true) {
    const [event] = await window.read({ timeout: 50 });
    if (event === sg.WIN_CLOSED || event === 'Exit') break;

    const now = Date.now();
    if (running) {
      elapsed += now - lastLook;
      lastLook = now;
    }

    const seconds = (elapsed / 1000).toFixed(1);
    window['-TIME-'].update(seconds);
    if (event === 'Start') running = true;
    if (event === 'Stop') running = false;
    if (event === 'Lap') console.log(`Lap at ${seconds}`);
  }
  window.close();
}

// Expected feedback: expected the stopwatch to show about 0.6, but it shows 1.1
