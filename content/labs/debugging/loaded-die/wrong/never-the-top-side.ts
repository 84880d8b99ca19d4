import * as sg from 'simplegui';

/**
 * Rolls a die at each press of Roll.
 *
 * @param sides The highest number on the die.
 */
export async function rollDie(sides: number): Promise<void> {
  const window = sg.Window('Die', [
    [sg.Text('?', { key: '-FACE-', font: 'Any 36 bold', size: 4 })],
    [sg.Button('Roll')],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED) break;

    const value = 1 + Math.floor(Math.random() * (sides - 1));
    window['-FACE-'].update(value);
    console.log(`Rolled ${value}`);
  }
  window.close();
}

// Expected feedback: but they gave only 1, 2
