/**
 * @file saved-settings.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows the options of a game, as they were last saved, and lets the user
 * change and save them.
 */
export async function gameOptions(): Promise<void> {
  const name = sg.userSettingsGetEntry('-name-', 'Player');
  const volume = sg.userSettingsGetEntry('-volume-', 5);
  const hints = sg.userSettingsGetEntry('-hints-', true);

  const window = sg.Window('Options', [
    [
      sg.Text('Name', { size: [7, 1] }),
      sg.Input(name, { key: '-NAME-', size: [18, 1] }),
    ],
    [
      sg.Text('Volume', { size: [7, 1] }),
      sg.Slider([0, 10], volume, { key: '-VOLUME-', orientation: 'h' }),
    ],
    [sg.Checkbox('Show hints', { key: '-HINTS-', default: hints })],
    [sg.Button('Save'), sg.Button('Defaults'), sg.Button('Exit')],
  ]);

  while (true) {
    const [event, values] = await window.read();
    sg.userSettingsSetEntry('-name-', values['-NAME-']);
    if (event === sg.WIN_CLOSED || event === 'Exit') break;

    if (event === 'Defaults') {
      window.fill({ '-NAME-': 'Player', '-VOLUME-': 5, '-HINTS-': true });
    }
    if (event === 'Save') {
      sg.userSettingsSetEntry('-name-', values['-NAME-']);
      sg.userSettingsSetEntry('-volume-', values['-VOLUME-']);
      sg.userSettingsSetEntry('-hints-', values['-HINTS-']);
      console.log('Saved');
    }
  }
  window.close();
}

// Expected feedback: to show "Sam", but it shows "Kim"
