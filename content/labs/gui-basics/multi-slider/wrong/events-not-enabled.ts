/**
 * @file multi-slider.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows a row of sliders, and reports each move until the user leaves.
 *
 * @param count How many sliders to show.
 */
export async function multiSlider(count = 4): Promise<void> {
  const sliders = [];
  for (let i = 0; i < count; i++) {
    sliders.push(sg.Slider({ range: [1, 10], key: `Slider${i}` }));
  }
  const window = sg.Window('Many sliders', [sliders, [sg.Button('Exit')]]);

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    console.log(`${event} moved to ${values[event].toFixed(1)}`);
  }
  window.close();
}

// Expected feedback: expected "Slider0 moved to 2.0" to be printed, but the program printed nothing
