import { pathToFileURL } from 'node:url';
import { guilab } from '../support/cli';
import { expect, SG, test } from './workbench';

// Under any name but localhost, plain http is not a secure context: so it is on a lab's own network.
test.use({
  baseURL: `http://lab.test:${process.env.TEST_PORT}`,
});

test('code travels by link, by file and as a page, from a site without https', async ({
  bench,
  page,
  context,
}, info) => {
  await bench.open('/playground');
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await bench.write(`${SG}import { word } from './word';\nawait sg.popup(word);\nconsole.log('done');`);
  await bench.addFile('word', "export const word = '</script><!-- ✓ $&';");

  await bench.button('Share').click();
  await bench.button('Copy').click();
  await expect(page.getByRole('dialog')).toContainText('Copied.');
  const link = await page.getByRole('textbox', { name: 'Link to this code' }).inputValue();
  await (await bench.download('Download source')).saveAs(info.outputPath('playground.zip'));
  await (await bench.download('Export as HTML')).saveAs(info.outputPath('playground.html'));
  await page.keyboard.press('Escape');

  await test.step('an upload that is no program changes nothing, and a zip brings every file back', async () => {
    await bench.button('Reset').click();
    await bench.button('Share').click();
    const upload = async (files: Parameters<typeof page.setInputFiles>[1]) => {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), bench.button('Upload source').click()]);
      await chooser.setFiles(files);
    };
    await upload({ name: 'essay.docx', mimeType: 'application/octet-stream', buffer: Buffer.from('PK') });
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('essay.docx is not a .ts file');
    await upload(info.outputPath('playground.zip'));
    await bench.tab('word.ts').click();
    await expect(bench.code).toContainText('export const word');
    await bench.write('// my own work');
  });

  await test.step('a link runs only on Run, and leaves the playground alone', async () => {
    await page.goto('about:blank');
    await bench.open(link);
    await expect(bench.code).toContainText('sg.popup(word)');
    await expect(bench.status).toBeEmpty();
    await bench.button('Run').click();
    await expect(bench.desktop.getByText('</script><!-- ✓ $&').last()).toBeVisible();

    await page.goto(link.slice(0, -20));
    await expect(page.getByRole('alert').filter({ hasText: 'incomplete or damaged' })).toBeVisible();
    await bench.tab('word.ts').click();
    await expect(bench.code).toContainText('my own work');
  });

  await test.step('the exported page runs from disk with no network', async () => {
    await context.setOffline(true);
    await page.goto(pathToFileURL(info.outputPath('playground.html')).href);
    await expect(bench.desktop.getByText('</script><!-- ✓ $&').last()).toBeVisible();
    await bench.control('OK').click();
    await expect(bench.output).toHaveText('done');
  });
});

test('guilab export makes a page that draws a plot offline', async ({ bench, page, context }, info) => {
  const out = info.outputPath('plot.html');
  const exported = await guilab([
    'export',
    'content/labs/gui-basics/plot/solution.ts',
    '--call',
    'plotWindow',
    '--out',
    out,
  ]);
  expect(exported).toMatchObject({ status: 0, stdout: '' });
  await context.setOffline(true);
  await page.goto(pathToFileURL(out).href);
  await expect(bench.desktop.getByRole('img', { name: /Sample/ })).toBeVisible();
  const colors = () =>
    bench.desktop
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(data.buffer)).size;
      });
  await expect.poll(colors).toBeGreaterThan(10);
  await bench.control('Exit').click();
  await expect(page.getByRole('status')).toHaveText('Finished');
});
