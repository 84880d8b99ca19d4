// Drives a workbench as a student does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Download, type Locator, type Page } from '@playwright/test';
import { PACKAGE_ROOT } from '@/server/paths';

export { expect };

export const SG = "import * as sg from 'simplegui';\n";

export const contentFile = (path: string) => readFileSync(join(PACKAGE_ROOT, path), 'utf8');

export class Bench {
  constructor(
    readonly page: Page,
    readonly root: Locator = page.getByRole('main'),
  ) {}

  get editor() {
    return this.root.getByRole('textbox', { name: /^Code editor/ });
  }

  /** The lines that the editor shows. */
  get code() {
    return this.root.getByRole('code').filter({ has: this.page.getByRole('textbox', { name: /^Code editor/ }) });
  }

  /** Monaco's underlines have no role. */
  get underlines() {
    return this.code.locator('.squiggly-error');
  }

  get desktop() {
    return this.root.getByTitle('Program windows').contentFrame();
  }

  get output() {
    return this.root.getByRole('log', { name: 'Output' });
  }

  get status() {
    return this.root.getByRole('status', { name: 'Program status' });
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  tab(name: string) {
    return this.root.getByRole('tab', { name });
  }

  /** A button of the running program. */
  control(name: string) {
    return this.desktop.getByRole('button', { name, exact: true });
  }

  async open(path: string) {
    await this.page.goto(path);
    await expect(this.editor).toBeAttached();
  }

  /** Pastes, because typed code would get its brackets closed and its lines indented twice. */
  async paste(text: string) {
    await this.editor.evaluate((field, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async write(code: string) {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.paste(code);
  }

  async run(code: string) {
    await this.write(code);
    await this.button('Run').click();
  }

  async addFile(name: string, code: string) {
    await this.button('New file').click();
    await this.root.getByRole('textbox', { name: 'File name' }).fill(name);
    await this.button('Add').click();
    await expect(this.editor).toHaveAccessibleName(new RegExp(name));
    await this.write(code);
  }

  async download(button: string): Promise<Download> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return download;
  }

  /** The text of a program of one file, as the student would get it. */
  async source() {
    await this.button('Share').click();
    const download = await this.download('Download source');
    await this.page.keyboard.press('Escape');
    return readFileSync(await download.path(), 'utf8');
  }
}

/** Every test also fails if the page throws, or asks another host for anything. */
export const test = base.extend<{ bench: Bench }>({
  bench: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && !['127.0.0.1', 'lab.test'].includes(hostname)) faults.push(request.url());
    });
    await use(new Bench(page));
    expect(faults).toEqual([]);
  },
});
