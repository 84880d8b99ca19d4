/**
 * @file second-window.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

// Put the doc comment here.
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
    // Open the second window here.
  }
  window.close();
  return `${name}, ${subject}`;
}
