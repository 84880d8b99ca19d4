// A site with accounts, reached as a lab reaches it: by plain http under a name, where no secure-context API exists.
import { join } from 'node:path';
import { test as base, expect, type APIRequestContext, type BrowserContextOptions, type Page } from '@playwright/test';
import { PACKAGE_ROOT } from '@/server/paths';
import { serve } from '../support/serve';
import { Bench, SG } from './workbench';

export { expect };

export const CONTENT = join(PACKAGE_ROOT, 'tests/fixtures/classroom');
export const EXERCISE = '/labs/sample/greeter';
export const PASSWORD = 'sample-password';
export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** An answer to the exercise that prints `greeting`, an expression. */
export const greeter = (greeting: string) => `${SG}
const window = sg.Window('Greeter', [[sg.Text('Name'), sg.Input({ key: 'name' })], [sg.Button('Greet')]]);
while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  console.log(${greeting});
}
`;
export const RIGHT = greeter("'Hello, ' + values.name");

export const onLan = (url: string) => url.replace('127.0.0.1', 'lab.test');

/** One tab of someone's browser. */
export class Person extends Bench {
  get dialog() {
    return this.page.getByRole('dialog');
  }

  get submission() {
    return this.root.getByRole('status', { name: 'Submission' });
  }

  get tutorNews() {
    return this.root.getByRole('status', { name: 'Tutor' });
  }

  link(name: string) {
    return this.root.getByRole('link', { name, exact: true });
  }

  row(name: string) {
    return this.root.getByRole('row').filter({ has: this.page.getByRole('rowheader', { name, exact: true }) });
  }

  field(label: string) {
    return this.root.getByLabel(label, { exact: true }).filter({ visible: true });
  }

  /** Fills in the form in the open dialog, presses its button, and waits for it to close. */
  async answer(button: string, fields: Record<string, string> = {}) {
    for (const [label, text] of Object.entries(fields)) await this.dialog.getByLabel(label, { exact: true }).fill(text);
    await this.dialog.getByRole('button', { name: button, exact: true }).click();
    await expect(this.dialog).toBeHidden();
  }

  /** Presses a button that ends with another page being loaded. */
  async enterBy(button: string) {
    await Promise.all([this.page.waitForEvent('load'), this.button(button).click()]);
    await expect(this.page.getByRole('button', { name: /^Account of/ })).toBeVisible();
  }

  async signIn(email: string, password = PASSWORD) {
    await this.page.goto('/sign-in');
    await this.field('Email').fill(email);
    await this.field('Password').fill(password);
    await this.enterBy('Sign in');
  }

  async pressSignOut() {
    await this.page.getByRole('button', { name: /^Account of/ }).click();
    await this.page.getByRole('button', { name: 'Sign out', exact: true }).click();
  }

  async signOut() {
    await this.pressSignOut();
    await expect(this.page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible();
  }

  async anotherTab() {
    return new Person(await this.page.context().newPage());
  }
}

let people = 0;

/** Sets things up through the API, as the demo's instructor. */
export class School {
  constructor(
    readonly url: string,
    readonly password: string,
    private readonly instructor: APIRequestContext,
    private readonly newClient: () => Promise<APIRequestContext>,
  ) {}

  async call(method: string, path: string, data?: object, client = this.instructor) {
    const response = await client.fetch(`${this.url}/api${path}`, { method, data });
    expect(response.status(), await response.text()).toBe(200);
    return response.json();
  }

  async newCourse(): Promise<{ path: string; joinCode: string }> {
    const { id, joinCode } = await this.call('POST', '/courses', { title: 'Test course', labIds: ['sample'] });
    return { path: `/courses/${id}`, joinCode };
  }

  /** A new account that has used `code`. */
  async admit(code: string, name: string, institutionId?: string) {
    const email = `person${++people}@example.edu`;
    const client = await this.newClient();
    await this.call('POST', '/join', { code, institutionId, account: { name, email, password: PASSWORD } }, client);
    return { email, call: (method: string, path: string, data?: object) => this.call(method, path, data, client) };
  }

  async admitStaff(coursePath: string, role: string, name: string) {
    const { link } = await this.call('POST', `${coursePath}/staff-invitations`, { role });
    return this.admit(link.path.split('=')[1], name);
  }
}

/** Opens a browser of its own for someone. The test fails if one of its pages throws, or asks another host for anything. */
type Computer = (site: { url: string }, options?: BrowserContextOptions) => Promise<Person>;

export const test = base.extend<{ computer: Computer }, { school: School }>({
  school: [
    async ({ playwright }, use) => {
      const site = await serve(['--demo', '--content', CONTENT]);
      await expect.poll(site.printed).toContain('password');
      const password = /password (\S+)/.exec(site.printed())![1]!;
      const newClient = () => playwright.request.newContext();
      const school = new School(site.url, password, await newClient(), newClient);
      await school.call('POST', '/sign-in', { email: 'instructor@example.edu', password });
      await use(school);
      await site.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  computer: async ({ browser }, use) => {
    const faults: string[] = [];
    const pages: Page[] = [];
    await use(async ({ url }, options) => {
      const context = await browser.newContext({ baseURL: onLan(url), ...options });
      context.setDefaultTimeout(45_000);
      context.on('weberror', (error) => faults.push(String(error.error())));
      context.on('request', (request) => {
        if (request.url().startsWith('http') && !request.url().startsWith(onLan(url))) faults.push(request.url());
      });
      pages.push(await context.newPage());
      return new Person(pages.at(-1)!);
    });
    for (const page of pages) await page.context().close();
    expect(faults).toEqual([]);
  },
});
