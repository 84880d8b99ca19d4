/**
 * @file radio-groups.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Lets the user choose a size and a base, and prints each order.
 *
 * @param sizes The sizes on offer.
 * @param bases The bases on offer.
 */
export async function orderPizza(
  sizes: string[],
  bases: string[],
): Promise<void> {
  const radios = (group: string, labels: string[]) =>
    labels.map((label, index) =>
      sg.Radio(label, group, { key: label, default: index === 0 }),
    );

  const window = sg.Window('Pizza', [
    [sg.Text('Size', { size: [5, 1] }), ...radios('size', sizes)],
    [sg.Text('Base', { size: [5, 1] }), ...radios('base', bases)],
    [sg.Button('Order'), sg.Button('Exit')],
  ]);

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;
    const size = sizes.find((label) => values[label]);
    const base = bases.find((label) => values[label]);
    console.log(`Size: ${size}, base: ${base}`);
  }
  window.close();
}

// Expected feedback: expected "Size: Regular, base: Deep" to be printed
