/**
 * @file validated-input.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Asks for an age until the user gives a good one, or gives up.
 *
 * @param min The lowest age allowed.
 * @param max The highest age allowed.
 * @returns The age, or null if the user cancelled.
 */
export async function askAge(min = 16, max = 120): Promise<number | null> {
  const window = sg.Window('Your age', [
    [sg.Text('Age'), sg.Input({ key: '-AGE-', size: [8, 1] })],
    [sg.Text('', { key: '-PROBLEM-', size: [24, 1] })],
    [sg.Button('OK', { bindReturnKey: true }), sg.Button('Cancel')],
  ]);

  let answer: number | null = null;
  while (answer === null) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Cancel') break;

    const text = values['-AGE-'].trim();
    const age = Number(text);
    if (text === '' || !Number.isInteger(age)) {
      window['-PROBLEM-'].update('Type a whole number');
    } else if (age < min || age > max) {
      window['-PROBLEM-'].update('Must be from 16 to 120');
    } else {
      answer = age;
    }
  }
  window.close();
  return answer;
}

// Expected feedback: but it shows "Age" and "Must be from 16 to 120"
