import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import { type Desktop, expect, test } from './desktop';

async function upload({ page, frame }: Desktop, files: Record<string, Buffer>) {
  const picker = page.waitForEvent('filechooser');
  await frame.getByRole('button', { name: 'Upload' }).click();
  await (
    await picker
  ).setFiles(Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'text/plain' })));
}

async function expectAccessible({ page }: Desktop) {
  expect((await new AxeBuilder({ page }).include('#desktop').analyze()).violations).toEqual([]);
}

test('files are uploaded, browsed, read and downloaded', async ({ desktop, page }) => {
  await desktop.run(`
    sg.writeTextFile('notes/old.txt', 'old');
    const path = await sg.popupGetFile('Which file?');
    console.log(path, JSON.stringify(sg.readTextFile(path!)), sg.readTextFile('notes/old.txt'));`);
  await desktop.button('Browse').click();
  const dialog = desktop.window('Open a file');
  await dialog.getByRole('option', { name: 'notes/' }).dblclick();
  await expect(dialog).toContainText('Files in /notes');

  await upload(desktop, { 'huge.bin': Buffer.alloc(LIMITS.diskSize + 1) });
  await expect(dialog).toContainText('can hold at most 5 MB');

  const notepad = Buffer.from('\ufeffZoë\r\n', 'utf16le');
  await upload(desktop, { 'empty.txt': Buffer.alloc(0), 'old.txt': notepad });
  await expect(dialog.getByRole('option')).toHaveText(['empty.txt', 'old-2.txt', 'old.txt']);
  await expect(dialog.getByRole('textbox', { name: 'Name' })).toHaveValue('old-2.txt');
  await expectAccessible(desktop);

  for (let downloads = 0; downloads < 2; downloads++) {
    const download = page.waitForEvent('download');
    await desktop.button('Download').click();
    expect((await download).suggestedFilename()).toBe('old-2.txt');
    expect(readFileSync(await (await download).path())).toEqual(notepad);
  }

  await desktop.button('Open').click();
  await expect(desktop.frame.getByRole('textbox', { name: 'Which file?' })).toHaveValue('/notes/old-2.txt');
  await desktop.button('Ok').click();
  await expect(desktop.output).toHaveText('/notes/old-2.txt "Zoë\\n" old');
});

test('a date and a colour are chosen by keyboard, and Escape cancels', async ({ desktop, page }) => {
  await desktop.run(`
    await sg.Window('Form', [
      [sg.Text('Due'), sg.Input(), sg.CalendarButton({ format: '%Y-%m-%d', defaultDateMDY: [2, 26, 2024] })],
      [sg.Text('Ink'), sg.Input(), sg.ColorChooserButton()],
    ]).read();`);
  await desktop.button('Calendar').click();
  await expect(desktop.button('26')).toBeFocused();
  await expectAccessible(desktop);
  await page.keyboard.press('ArrowDown');
  await expect(desktop.button('4')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(desktop.frame.getByRole('textbox', { name: 'Due' })).toHaveValue('2024-03-04');
  await expect(desktop.button('Calendar')).toBeFocused();

  const colour = desktop.frame.getByRole('textbox', { name: 'Colour' });
  for (const [text, key] of [
    ['alice blue', 'Enter'],
    ['red', 'Escape'],
  ] as const) {
    await desktop.button('Colour').click();
    await expect(colour).toBeFocused();
    await colour.fill('no such');
    await expect(desktop.button('OK')).toBeDisabled();
    await colour.fill(text);
    await expect(desktop.button('OK')).toBeEnabled();
    if (key === 'Enter') await expectAccessible(desktop);
    await colour.press(key);
    await expect(colour).toBeHidden();
    await expect(desktop.frame.getByRole('textbox', { name: 'Ink' })).toHaveValue('#f0f8ff');
  }
});

test('the debug window leaves the keyboard alone, and clipboardSet reaches the real clipboard', async ({
  desktop,
  page,
}) => {
  await desktop.run(`
    const window = sg.Window('Form', [[sg.Text('Word'), sg.Input({ enableEvents: true }), sg.Button('Copy')]]);
    while (true) {
      const [event, values] = await window.read();
      if (event !== 'Copy') sg.Print('Typed', values[0]);
      else { sg.clipboardSet(values[0].toUpperCase()); window[0].update(''); }
    }`);
  const word = desktop.frame.getByRole('textbox', { name: 'Word' });
  await word.press('a');
  await expect(desktop.window('Debug Window')).toContainText('Typed a');
  await page.keyboard.type('b');
  await expect(desktop.window('Debug Window')).toContainText('Typed ab');
  await desktop.button('Copy').click();
  await expect(word).toHaveValue('');
  await word.press('ControlOrMeta+v');
  await expect(word).toHaveValue('AB');
  await expect(desktop.problems).toBeEmpty();
});
