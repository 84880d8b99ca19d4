/**
 * @file print-job.ts
 * @author <your name>
 * @date <today's date>
 */
import * as sg from 'simplegui';

/** Pretends to print one page, which takes a fifth of a second. */
async function printPage(page: number): Promise<void> {
  await sg.sleep(200);
  console.log(`Printed page ${page}`);
}

// Put the doc comment here.
export async function printJob(pages = 20): Promise<void> {
  const window = sg.Window('Printing', [
    [sg.ProgressBar(pages, { key: '-BAR-' })],
    [sg.Button('Cancel')],
  ]);

  // This prints, but the bar stays empty and Cancel does nothing.
  for (let page = 1; page <= pages; page++) {
    await printPage(page);
  }
  window.close();
  console.log('Finished');
}
