/**
 * @file live-validation.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Asks for a new password twice, and gives advice as the user types.
 *
 * @param minLength The fewest characters that it may have.
 * @returns The password, or null if the user cancelled.
 */
export async function choosePassword(minLength = 8): Promise<string | null> {
  function advise(password: string, again: string): string {
    const missing = minLength - password.length;
    if (missing > 0) return `${missing} more to go`;
    return password.length === again.length ? 'Ready' : 'The two do not match';
  }

  const box = { size: [16, 1], passwordChar: '*', enableEvents: true };
  const window = sg.Window('New password', [
    [
      sg.Text('Password', { size: [9, 1] }),
      sg.Input({ ...box, key: '-FIRST-' }),
    ],
    [sg.Text('Again', { size: [9, 1] }), sg.Input({ ...box, key: '-AGAIN-' })],
    [sg.Text(advise('', ''), { key: '-ADVICE-' })],
    [sg.Button('Create', { disabled: true }), sg.Button('Cancel')],
  ]);

  let chosen: string | null = null;
  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Cancel') break;
    if (event === 'Create') {
      chosen = values['-FIRST-'];
      break;
    }
    const advice = advise(values['-FIRST-'], values['-AGAIN-']);
    window['-ADVICE-'].update(advice);
    window['Create'].update({ disabled: advice !== 'Ready' });
  }
  window.close();
  return chosen;
}

// Expected feedback: expected the window to show "The two do not match"
