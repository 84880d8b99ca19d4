/**
 * @file simple-window.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/**
 * Shows a message in a window, and reports when the user has closed it.
 *
 * @param title The words in the window's title bar.
 * @param message The text to show inside the window.
 */
export async function simpleWindow(
  title: string,
  message: string,
): Promise<void> {
  const window = sg.Window(title, [[sg.Text(message)]]);
  await window.read();
  window.close();
  console.log('Window closed');
}
