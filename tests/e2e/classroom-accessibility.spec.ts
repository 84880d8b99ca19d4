import type { Locator } from '@playwright/test';
import { violations } from './axe';
import { expect, test } from './classroom';

for (const [colorScheme, width] of [
  ['light', 1366],
  ['dark', 320],
] as const) {
  test(`axe finds nothing in the classroom, and nothing overflows: ${colorScheme}, ${width} pixels wide`, async ({
    school,
    computer,
  }) => {
    test.setTimeout(600_000);
    const person = await computer(school, { colorScheme, reducedMotion: 'reduce', viewport: { width, height: 768 } });
    const { page, root } = person;
    const { courses } = await school.call('GET', '/me');
    const course = `/courses/${courses.at(-1).courseId}`;
    const { joinCode, labs } = await school.call('GET', course);
    const sentBack = (await school.call('GET', `${course}/students`)).find(
      ({ name }: { name: string }) => name === 'Sample Student 3',
    );
    const record = `${course}/students/${sentBack.id}`;
    const text = (words: string | RegExp) => root.getByText(words).filter({ visible: true });

    async function audit(ready: Locator) {
      await expect(ready.first()).toBeEnabled();
      const place = `${page.url()} at ${String(ready)}`;
      expect.soft(await violations(page), place).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), place).toBeLessThanOrEqual(width);
    }
    async function visit(path: string, ready: Locator) {
      await page.goto(path);
      await audit(ready);
    }
    async function openDialog(button: string | RegExp, ready = person.dialog.getByRole('button', { name: 'Cancel' })) {
      await root.getByRole('button', { name: button }).first().click();
      await audit(ready);
      await page.keyboard.press('Escape');
    }
    async function become(role: string) {
      await page.context().clearCookies();
      await page.goto('/sign-in');
      await root.getByRole('button', { name: new RegExp(`^${role}`) }).click();
      await page.waitForURL(/\/courses/);
    }

    await visit('/sign-in', person.button('Sign in'));
    await visit('/join?code=mistyped', person.button('Continue'));
    await visit(`/join?code=${joinCode}`, person.button('Join the course'));
    await visit('/reset-password', person.link('Go to the sign-in page'));

    await become('Instructor');
    await visit('/account', person.button('Save the name'));
    await page.goto('/courses');
    await page.getByRole('button', { name: /^Account of/ }).click();
    await audit(page.getByRole('button', { name: 'Sign out' }));
    await visit(course, text(/of \d+ passed/));
    await openDialog(/^Settings of/);
    await visit(`${course}/labs/${labs[0].id}`, text('still failing'));
    await visit(`${course}/students`, root.getByRole('rowheader'));
    await openDialog('Review and confirm');
    await visit(`${course}/students/import`, person.button('Preview'));
    await person.field('Roster rows').fill('Name,ID\nSample Student 0,1\nSample Student 0,1\nRenamed Student,00002');
    await person.button('Preview').click();
    await audit(person.button('Apply the changes'));
    await visit(record, text('Signs in as'));
    await openDialog(/^Override or excuse/);
    await root
      .getByRole('link', { name: /attempt 1$/ })
      .first()
      .click();
    await audit(text('@author').or(person.button('Replay the checks')));
    await visit(`${course}/grades`, root.getByRole('rowheader'));
    await visit(`${course}/history`, root.getByRole('listitem'));
    await visit(`${course}/settings`, text('tutor@example.edu'));

    await become('Tutor');
    await audit(person.button('Take the next student'));
    await person.button('Take the next student').click();
    await audit(root.getByRole('button', { name: /^Run( again)?$/ }));
    await openDialog('Other ways to finish');

    await become('Student');
    await audit(person.button('Call a tutor'));
    await root.getByRole('listitem').filter({ hasText: 'Not passed yet' }).getByRole('link').first().click();
    await person.button('See the results').waitFor();
    await openDialog('Call a tutor');
    await openDialog('See the results', person.dialog.getByRole('list', { name: 'Checks' }));
    await person.button('Call a tutor').click();
    await person.answer('Join the queue', { 'Your seat': 'C7' });
    await audit(person.button('Leave the queue'));
    await person.button('Leave the queue').click();
    await expect(person.button('Leave the queue')).toBeHidden();
  });
}
