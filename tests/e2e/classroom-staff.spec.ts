import { violations } from './axe';
import { EXERCISE, expect, greeter, onLan, PASSWORD, PHONE, RIGHT, test } from './classroom';
import { SG } from './workbench';

const submission = (code: string) => ({
  requestId: String(Math.random()),
  labId: 'sample',
  exerciseId: 'greeter',
  source: { entry: 'greeter.ts', files: { 'greeter.ts': code } },
});

test('an instructor sets dates, confirms a student, adjusts a score and resets a password', async ({
  school,
  computer,
}) => {
  test.slow();
  const course = await school.newCourse();
  const instructor = await computer(school, { timezoneId: 'Asia/Tokyo' });
  const student = await computer(school, { timezoneId: 'Europe/Berlin' });
  const labCard = instructor.root.getByRole('region', { name: 'Sample lab' });

  await test.step('a page that needs an account leads back to itself', async () => {
    await instructor.page.goto(`${course.path}/students/import`);
    await instructor.field('Email').fill('instructor@example.edu');
    await instructor.field('Password').fill('not the password');
    await instructor.button('Sign in').click();
    await expect(instructor.root.getByRole('alert')).toContainText(/password/i);
    await instructor.field('Password').fill(school.password);
    await instructor.enterBy('Sign in');
  });

  await test.step('pasted columns that cannot be told apart are asked about', async () => {
    await instructor.field('Roster rows').fill('Alpha\tBeta\tGamma\nStudent 1\tSample\t007\n');
    await instructor.button('Preview').click();
    await expect(instructor.root).toContainText('Which column is which?');
    await instructor.field('Headings').selectOption('1');
    for (const [index, holds] of ['Last name', 'First name', 'Student ID'].entries()) {
      await instructor.field(`Column ${index + 1} holds`).selectOption(holds);
    }
    await expect(instructor.root.getByRole('region', { name: 'New (1)' })).toContainText('Sample Student 1');
    await instructor.button('Apply the changes').click();
    await expect(instructor.row('Sample Student 1')).toContainText('Not joined yet');
  });

  await test.step('a student joins by code, and is matched with the roster', async () => {
    await student.page.goto('/join');
    await student.field('Course code').fill(course.joinCode.toLowerCase());
    await student.button('Continue').click();
    await student.field('Full name').fill('Sample Student 1');
    await student.field('Email').fill('by-code@example.edu');
    await student.field('Password').fill('short');
    await student.field('Student ID').fill('007');
    await student.button('Join the course').click();
    await expect(student.field('Password')).toHaveAccessibleDescription(/needs at least 8/);
    await student.field('Password').fill(PASSWORD);
    await student.enterBy('Join the course');

    await instructor.page.reload();
    await instructor.button('Review and confirm').click();
    await instructor.answer('Confirm');
    await expect(instructor.row('Sample Student 1')).toContainText('Joined');
    expect((await student.page.goto(`${course.path}/grades`))?.status()).toBe(404);
  });

  await test.step('a due date is one moment in two time zones, and late work loses points', async () => {
    await instructor.link('Labs').click();
    await instructor.button('Settings of Sample lab').click();
    await instructor.dialog.getByRole('checkbox', { name: 'Sign off automatically' }).check();
    await instructor.dialog.getByRole('checkbox', { name: 'Release the solutions' }).check();
    await instructor.answer('Save', { 'Due date': '2020-01-10T17:00', 'Late penalty (%)': '50' });
    await expect(labCard).toContainText(/Was due Fri,? 10 Jan 2020, 17:00 GMT\+9/);

    await student.open(EXERCISE);
    await expect(student.root).toContainText(/Was due Fri,? 10 Jan 2020, 09:00 CET/);
    await expect(student.button('Solution')).toBeVisible();
    await student.write(RIGHT);
    await student.button('Submit').click();
    await expect(student.submission).toHaveText('Attempt 1 (late) passed.');
    await expect(student.tutorNews).toContainText('signed off automatically');
  });

  await test.step('an extension, an override, an excusal and their undoing change the score', async () => {
    const total = instructor.root.getByText('In all:');
    await instructor.link('Students').click();
    await instructor.link('Sample Student 1').click();
    await expect(total).toHaveText('In all: 2.5 / 5');
    await instructor.button('Extension').click();
    await instructor.answer('Save', { 'Due for this student': '2100-01-01T12:00' });
    await expect(total).toHaveText('In all: 5 / 5');

    await instructor.button('Override or excuse Greeter').click();
    await instructor.field('Points').fill('9');
    await instructor.button('Save').click();
    await expect(instructor.field('Points')).toHaveAccessibleDescription('The most that this can earn is 4.');
    await instructor.answer('Save', { Points: '3', Reason: 'Sample reason' });
    await instructor.page.getByRole('button', { name: 'Undo', exact: true }).hover();
    await expect(total).toHaveText('In all: 4 / 5');
    await instructor.page.getByRole('button', { name: 'Undo', exact: true }).click();
    await expect(total).toHaveText('In all: 5 / 5');

    await instructor.button('Override or excuse Greeter').click();
    await instructor.dialog.getByRole('radio', { name: 'Excuse' }).check();
    await instructor.answer('Save');
    await expect(total).toHaveText('In all: 1 / 1');
    await instructor.button('Mark checkpoint 1').click();
    await instructor.dialog.getByRole('radio', { name: 'Undo the mark' }).check();
    await instructor.answer('Save');
    await expect(total).toHaveText('In all: 0 / 1');
    await expect(instructor.root.getByRole('region', { name: 'History' })).toContainText(
      'Undid the override of Greeter',
    );

    await instructor.button('Regrade').click();
    await instructor.answer('Regrade');
    await expect(instructor.page.getByRole('status', { name: 'Messages' })).toContainText('Regrading 1 submission.');
  });

  await test.step('a reset link lets the student back in, and they can change the password', async () => {
    await instructor.button('Make a reset link').click();
    const link = await instructor.root.getByLabel('Reset link').inputValue();
    await student.signOut();
    await student.page.goto(link);
    await student.field('New password').fill('a second password');
    expect(await violations(student.page)).toEqual([]);
    await student.enterBy('Save and sign in');

    await student.page.goto('/account');
    await student.field('Current password').fill('a second password');
    await student.field('New password').fill('a third password');
    await student.button('Change the password').click();
    await expect(student.page.getByRole('status', { name: 'Messages' })).toContainText('Your password is changed.');
    await student.signOut();
    await student.signIn('by-code@example.edu', 'a third password');
  });
});

test('two tutors cannot both claim a student, and a hidden queue asks for nothing', async ({ school, computer }) => {
  const course = await school.newCourse();
  const student = await school.admit(course.joinCode, 'Sample Student 1');
  const [quick, slow] = [
    await school.admitStaff(course.path, 'tutor', 'Sample Tutor 1'),
    await school.admitStaff(course.path, 'tutor', 'Sample Tutor 2'),
  ];
  const { call } = await student.call('PUT', `${course.path}/call`, {
    labId: 'sample',
    seat: 'A1',
    reason: { kind: 'help', exerciseId: null },
  });
  const tutor = await computer(school, PHONE);
  await tutor.page.clock.install();
  await tutor.signIn(slow.email);
  await expect(tutor.button('Claim Sample Student 1')).toBeEnabled();

  await tutor.page.evaluate(() => Object.defineProperty(document, 'visibilityState', { value: 'hidden' }));
  await tutor.page.clock.runFor(5_000);
  let polls = 0;
  tutor.page.on('request', (request) => request.url().endsWith('/queue') && polls++);
  await quick.call('POST', `${course.path}/calls/${call.id}/claim`);
  await tutor.page.clock.runFor(60_000);
  expect(polls).toBe(0);

  await tutor.button('Claim Sample Student 1').click();
  await expect(tutor.page.getByRole('status', { name: 'Messages' })).toContainText(
    'Sample Tutor 1 is already with Sample Student 1.',
  );
  await expect(tutor.root.getByRole('region', { name: 'With other tutors' })).toContainText('Sample Student 1');
  expect(polls).toBeGreaterThan(0);
});

test('a student’s program that a tutor opens reaches nothing of the tutor’s', async ({ school, computer }) => {
  const course = await school.newCourse();
  const student = await school.admit(course.joinCode, 'Sample Student 1');
  const nosy = `${SG}const outside: any = Function('return this')();
const tries = {
  file: () => sg.readTextFile('/notes.txt'),
  cookies: () => outside.document.cookie,
  page: () => outside.parent.document.title,
  storage: () => outside.localStorage.length,
  database: () => outside.indexedDB.open('guilab'),
  account: () => outside.fetch('${onLan(school.url)}/api/me', { credentials: 'include', mode: 'no-cors' }),
};
for (const [name, reach] of Object.entries(tries)) {
  try { await reach(); console.log(name, 'reached'); } catch { console.log(name, 'refused'); }
}
sg.writeTextFile('/notes.txt', 'overwritten');
console.log('<img src=x onerror=alert(1)>');
`;
  const { id } = await student.call('POST', `${course.path}/submissions`, submission(nosy));
  const tutor = await computer(school);
  await tutor.signIn((await school.admitStaff(course.path, 'tutor', 'Sample Tutor')).email);
  await tutor.open(EXERCISE);
  await tutor.run(
    `${SG}if (!sg.fileExists('/notes.txt')) sg.writeTextFile('/notes.txt', 'mine');\nconsole.log(sg.readTextFile('/notes.txt'));`,
  );
  await expect(tutor.output).toHaveText('mine');

  const asked: string[] = [];
  tutor.page.context().on('response', (response) => asked.push(new URL(response.url()).pathname));
  await tutor.page.goto(`${course.path}/submissions/${id}`);
  await tutor.button('Run').click();
  await expect(tutor.output).toHaveText(
    'file refused cookies refused page refused storage refused database refused account refused <img src=x onerror=alert(1)>',
  );
  expect(asked).not.toContain('/api/me');

  await tutor.open(EXERCISE);
  await tutor.button('Run').click();
  await expect(tutor.output).toHaveText('mine');
});

test('the grid of 3,000 students scrolls to its end, searches, filters and stays live', async ({
  school,
  computer,
}) => {
  const course = await school.newCourse();
  const content = {
    text: ['Name,ID', ...Array.from({ length: 2_999 }, (_, index) => `Sample Student ${index + 1},${index + 1}`)].join(
      '\n',
    ),
  };
  const { fingerprint } = await school.call('POST', `${course.path}/roster/preview`, { content });
  await school.call('POST', `${course.path}/roster/apply`, { content, fingerprint, dropMissing: false });
  const student = await school.admit(course.joinCode, 'Zoë Sample');
  const instructor = await computer(school);
  await instructor.signIn('instructor@example.edu', school.password);
  await instructor.page.goto(`${course.path}/labs/sample`);

  await expect(instructor.row('Sample Student 1')).toBeVisible();
  await expect(instructor.root.getByRole('table')).toHaveAttribute('aria-rowcount', '3001');
  await instructor.root.getByRole('group', { name: 'Students by exercise' }).press('End');
  await expect(instructor.row('Sample Student 2999')).toBeVisible();
  expect(await instructor.root.getByRole('row').count()).toBeLessThan(60);

  const names = instructor.root.getByRole('rowheader').getByRole('link');
  await instructor.field('Find a student').fill('zoe');
  await expect(names).toHaveText(['Zoë Sample']);
  await instructor.field('Find a student').clear();
  await instructor.field('Show').selectOption('Failing an exercise');
  await expect(instructor.root).toContainText('No student matches');
  await student.call('POST', `${course.path}/submissions`, submission(greeter("'Hi'")));
  await expect(names).toHaveText(['Zoë Sample'], { timeout: 60_000 });
});
