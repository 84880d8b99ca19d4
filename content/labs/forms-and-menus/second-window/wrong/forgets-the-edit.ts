/**
 * @file second-window.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/** Gives the new name and subject, or null if the user cancelled. */
async function editBadge(
  name: string,
  subject: string,
): Promise<[string, string] | null> {
  const layout = [
    [
      sg.Text('Name', { size: [7, 1] }),
      sg.Input(name, { key: '-NAME-', size: [18, 1] }),
    ],
    [
      sg.Text('Subject', { size: [7, 1] }),
      sg.Input(subject, { key: '-SUBJECT-', size: [18, 1] }),
    ],
    [sg.Button('Save', { bindReturnKey: true }), sg.Button('Cancel')],
  ];
  const dialog = sg.Window('Edit badge', layout, { modal: true });
  const [event, values] = await dialog.read({ close: true });
  return event === 'Save' ? [values['-NAME-'], values['-SUBJECT-']] : null;
}

/**
 * Shows a name badge that the user can edit in a second window.
 *
 * @param name The name at the start.
 * @param subject The subject at the start.
 * @returns The text of the badge when the user leaves.
 */
export async function nameBadge(
  name: string,
  subject: string,
): Promise<string> {
  const window = sg.Window('Badge', [
    [sg.Text(`${name}, ${subject}`, { key: '-BADGE-', font: 'Any 20 bold' })],
    [sg.Button('Edit'), sg.Button('Exit')],
  ]);

  while (true) {
    const [event] = await window.read();
    if (event === sg.WIN_CLOSED || event === 'Exit') break;

    const edited = await editBadge(name, subject);
    if (edited === null) continue;
    window['-BADGE-'].update(edited.join(', '));
  }
  window.close();
  return `${name}, ${subject}`;
}

// Expected feedback: but it shows "Sam"
