import * as sg from 'simplegui';

/**
 * Takes orders for tickets, and shows the total as the number is chosen.
 *
 * @param price What one ticket costs.
 */
export async function orderForm(price: number): Promise<void> {
  const slider = sg.Slider([1, 10], 1, {
    key: '-COUNT-',
    orientation: 'h',
    enableEvents: true,
  });
  const window = sg.Window('Tickets', [
    [sg.Text('Tickets'), slider],
    [sg.Text(`Total: ${price}`, { key: '-TOTAL-' })],
    [sg.Button('Order', { key: '-ORDER-' })],
  ]);

  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    const count = values['-COUNT-'];
    window['-TOTAL-'].update(`Total: ${count * price}`);
    if (event !== sg.TIMEOUT_EVENT) {
      console.log(`Ordered ${count} for ${count * price}`);
    }
  }
  window.close();
}

// Expected feedback: expected nothing to be printed, but the program printed "Ordered 4
