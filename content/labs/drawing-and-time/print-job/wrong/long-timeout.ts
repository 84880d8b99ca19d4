/**
 * @file print-job.ts
 * @author The guilab contributors
 * @date 2026-12-20
 */
import * as sg from 'simplegui';

/** Pretends to print one page, which takes a fifth of a second. */
async function printPage(page: number): Promise<void> {
  await sg.sleep(200);
  console.log(`Printed page ${page}`);
}

/**
 * Prints pages one by one, with a progress bar and a way to cancel.
 *
 * @param pages How many pages to print.
 */
export async function printJob(pages = 20): Promise<void> {
  const window = sg.Window('Printing', [
    [sg.ProgressBar(pages, { key: '-BAR-' })],
    [sg.Button('Cancel')],
  ]);

  let printed = 0;
  while (printed < pages) {
    const [event] = await window.read({ timeout: 200 });
    if (event === sg.WIN_CLOSED || event === 'Cancel') break;

    await printPage(printed + 1);
    printed += 1;
    window['-BAR-'].update(printed);
  }
  window.close();

  if (printed === pages) console.log('Finished');
  else console.log(`Cancelled: ${printed} of ${pages} printed`);
}

// Expected feedback: Is the timeout too long?
