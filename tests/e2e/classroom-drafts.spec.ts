import { readFileSync } from 'node:fs';
import { EXERCISE, expect, RIGHT, test, type Person } from './classroom';
import { SG } from './workbench';

const DRAFTS = '**/api/drafts/**';

async function writeAndSync(person: Person, code: string) {
  await person.write(code);
  await expect(person.code).toContainText(code);
  await expect(person.root.getByText('Saved to your account')).toBeVisible();
}

/** As when someone comes back to the window. */
const lookAgain = ({ page }: Person) => page.evaluate(() => dispatchEvent(new Event('focus')));

/** All that the site keeps in this browser, as text. */
const everythingStored = async ({ page }: Person) => {
  const { origins } = await page.context().storageState({ indexedDB: true });
  return JSON.stringify(origins);
};

test('work from before signing in is kept, follows the student, and survives two computers that disagree', async ({
  school,
  computer,
}) => {
  test.slow();
  const course = await school.newCourse();
  const account = await school.admit(course.joinCode, 'Sample Student 1');
  const [lab, home] = [await computer(school), await computer(school)];

  await test.step('signing in from another tab brings the draft along', async () => {
    await lab.open(EXERCISE);
    await lab.write('// before signing in');
    await expect(lab.root.getByText('Saved in this browser')).toBeVisible();
    const other = await lab.anotherTab();
    await other.signIn(account.email);
    await other.page.close();
    await expect(lab.root.getByText('Saved to your account')).toBeVisible();
    await expect(lab.code).toContainText('// before signing in');

    await home.signIn(account.email);
    await home.open(EXERCISE);
    await expect(home.code).toContainText('// before signing in');
  });

  await test.step('a change reaches the other computer, with nothing to decide', async () => {
    await writeAndSync(home, '// from home');
    await lookAgain(lab);
    await expect(lab.code).toContainText('// from home');
    await expect(lab.button('Use the other')).toBeHidden();
  });

  await test.step('both change while one is offline: the later stays, and the other is a press away', async () => {
    await lab.page.context().setOffline(true);
    await lab.write('// offline in the lab');
    await expect(lab.root).toContainText('have not reached your account');
    await writeAndSync(home, '// later at home');
    await lab.page.context().setOffline(false);
    await expect(lab.code).toContainText('// later at home');

    await lookAgain(home);
    await home.button('History').click();
    await home.dialog.getByRole('radio', { name: 'From another computer' }).check();
    await expect(home.dialog).toContainText('// offline in the lab');

    await lab.button('Use the other').click();
    await expect
      .poll(async () => JSON.stringify((await account.call('GET', `/drafts${EXERCISE}`)).draft))
      .toContain('// offline in the lab');
  });
});

test('two tabs, lost answers and a closed tab lose nothing, and Submit makes one attempt', async ({
  school,
  computer,
}) => {
  test.slow();
  const course = await school.newCourse();
  const account = await school.admit(course.joinCode, 'Sample Student 1');
  const onServer = async () => (await account.call('GET', `/drafts${EXERCISE}`)).draft?.source.files['greeter.ts'];
  const first = await computer(school);
  await first.signIn(account.email);
  await first.open(EXERCISE);

  /** The request reaches the server, and its answer never comes back. */
  const loseAnswers = (pattern: string, method: string) =>
    first.page.route(pattern, async (route) => {
      if (route.request().method() !== method) return route.fallback();
      await account.call(
        method,
        new URL(route.request().url()).pathname.slice('/api'.length),
        route.request().postDataJSON(),
      );
      await route.abort();
    });

  await test.step('a save whose answer is lost is no conflict, even after a reload', async () => {
    await loseAnswers(DRAFTS, 'PUT');
    await first.write('// answer lost');
    await expect.poll(onServer).toBe('// answer lost');
    await first.page.unrouteAll({ behavior: 'ignoreErrors' });
    await first.page.route(DRAFTS, (route) => route.abort());
    await first.write('// written after that');
    await first.page.goto('/icon.svg');
    await first.page.unrouteAll();
    await first.open(EXERCISE);
    await expect.poll(onServer).toBe('// written after that');
    await expect(first.root.getByText('Saved to your account')).toBeVisible();
    await expect(first.button('Use the other')).toBeHidden();
  });

  await test.step('two tabs take turns, and what one leaves unsent is sent from any page', async () => {
    const second = await first.anotherTab();
    await second.open(EXERCISE);
    await second.write('// second tab');
    await expect(first.code).toContainText('// second tab');
    await writeAndSync(first, '// first tab');
    await expect(second.code).toContainText('// first tab');
    await expect.poll(onServer).toBe('// first tab');
    await expect(second.button('Use the other')).toBeHidden();

    await first.page.goto('/icon.svg');
    await second.page.context().setOffline(true);
    await second.write(RIGHT);
    await expect(second.root).toContainText('have not reached your account');
    await second.page.close();
    await first.page.context().setOffline(false);
    await first.page.goto('/account');
    await expect.poll(onServer).toBe(RIGHT);
  });

  await test.step('a submission that is sent four times is one attempt', async () => {
    await first.open(EXERCISE);
    await loseAnswers('**/submissions', 'POST');
    await first.button('Submit').click();
    await expect(first.root.getByRole('alert').filter({ hasText: 'may not have arrived' })).toContainText(
      'Your code is still in the editor',
    );
    await first.page.unrouteAll();
    await first.button('Try again').click();
    await expect(first.button('Try again')).toBeHidden();
    await expect(first.submission).toHaveText('Attempt 1 passed.');
    expect(await account.call('GET', `${course.path}/submissions`)).toHaveLength(1);
  });
});

test('signing out leaves nothing for the next person, and asks before it destroys anything', async ({
  school,
  computer,
}) => {
  test.slow();
  const course = await school.newCourse();
  const [owner, next] = [
    await school.admit(course.joinCode, 'Sample Student 1'),
    await school.admit(course.joinCode, 'Sample Student 2'),
  ];
  const shared = await computer(school);
  const diary = `${RIGHT.replace(SG, `${SG}sg.writeTextFile('/diary.txt', 'x'); // my secret\n`)}`;

  await test.step('there is a draft, a history, a file and a tick, some from before signing in', async () => {
    await shared.open(EXERCISE);
    await shared.run(diary);
    await expect(shared.control('Greet')).toBeVisible();
    await shared.button('Check').click();
    await expect(shared.root.getByRole('status', { name: 'Result of checking' })).toContainText('the check passed');
    await shared.signIn(owner.email);
    await shared.open(EXERCISE);
    await expect(shared.root.getByText('Saved to your account')).toBeVisible();
    const stored = await everythingStored(shared);
    for (const trace of ['my secret', 'history:user-', 'passed:user-', 'diary.txt']) expect(stored).toContain(trace);
  });

  const forgotten = await shared.anotherTab();
  await test.step('unsent changes stop the sign-out, and can be downloaded', async () => {
    await shared.page.context().route(DRAFTS, (route) => route.abort());
    await forgotten.open(EXERCISE);
    await forgotten.write('// my secret, unsent');
    await expect(shared.code).toContainText('unsent');
    await shared.pressSignOut();
    await expect(shared.dialog).toContainText('Changes to 1 program have not reached your account');
    const [download] = await Promise.all([
      shared.page.waitForEvent('download'),
      shared.dialog.getByRole('button', { name: 'Download' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe('// my secret, unsent');

    await shared.page.context().unrouteAll();
    await shared.dialog.getByRole('button', { name: 'Try again' }).click();
    await expect(shared.page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible();
    expect(JSON.stringify((await owner.call('GET', `/drafts${EXERCISE}`)).draft)).toContain('my secret, unsent');
  });

  await test.step('nothing is left: not in the other tab, not in storage, not for the next account', async () => {
    await expect(forgotten.code).toContainText('Write your greeter here');
    expect(await everythingStored(shared)).not.toMatch(/my secret|diary|sample\/greeter|user-/);
    await shared.signIn(next.email);
    await expect(forgotten.submission).toContainText('Not submitted yet');
    await expect(forgotten.code).toContainText('Write your greeter here');
  });
});

test('a visitor’s recipe page fetches none of the classroom', async ({ school, computer }) => {
  const visitor = await computer(school);
  const scripts: Promise<string>[] = [];
  const calls: string[] = [];
  visitor.page.on('response', (response) => {
    if (response.url().includes('/api/')) calls.push(response.url());
    if (/_next.*\.js/.test(response.url())) scripts.push(response.text());
  });
  const hasClassroom = async () => (await Promise.all(scripts)).some((text) => text.includes('Guilab-Account'));

  await visitor.page.goto('/recipes');
  await visitor.open((await visitor.root.locator('a[href^="/recipes/"]').first().getAttribute('href'))!);
  expect(calls).toEqual([]);
  expect(await hasClassroom()).toBe(false);

  await visitor.page.getByRole('link', { name: 'Sign in', exact: true }).click();
  await expect.poll(hasClassroom).toBe(true);
});
