/**
 * @file listbox.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows a list, and reports each item chosen until the user leaves.
 *
 * @param items The choices to offer, from top to bottom.
 */
export async function listboxWindow(items: string[]): Promise<void> {
  const window = sg.Window('Choose one', [
    [
      sg.Listbox(['apple', 'pear'], {
        key: '-ITEMS-',
        size: [20, 6],
        enableEvents: true,
      }),
    ],
    [sg.Button('Exit')],
  ]);

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    console.log('Selected', values['-ITEMS-'][0]);
  }
  window.close();
}

// Expected feedback: to list "pear", "apple" and "fig", but it lists "apple" and "pear"
