import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { serve } from '../support/serve';
import { violations } from './axe';
import { CONTENT, expect, greeter, onLan, PASSWORD, PHONE, RIGHT, test as base, type Person } from './classroom';

const test = base.extend<{ site: Awaited<ReturnType<typeof serve>> }>({
  site: async ({ browserName }, use, testInfo) => {
    const site = await serve(['--data', testInfo.outputPath(`${browserName}-data`), '--content', CONTENT]);
    await use(site);
    await site.stop();
  },
});

// Markup, to show that it stays text wherever it goes.
const STUDENT = 'Zoë <b>Sample</b>';
const COMMENT = 'Say why <img src=x onerror=alert(1)> is a loop.';
const ROSTER = `Student,ID,SIS User ID,SIS Login ID,Section
    Points Possible,,,,
"<b>Sample</b>, Zoë",5101,00417,zsample,Lab A
"Placeholder, Ren",5102,00982,rplace,Lab B
"Twice, Listed",5102,00982,rplace,Lab B
`;

async function createAccount(person: Person, link: string, name: string, email: string, button: string) {
  await person.page.goto(link);
  await person.field('Full name').fill(name);
  await person.field('Email').fill(email);
  await person.field('Password').fill(PASSWORD);
  expect(await violations(person.page)).toEqual([]);
  await person.enterBy(button);
}

async function exported({ page }: Person, format: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: `Download for ${format}` }).click(),
  ]);
  return Papa.parse<Record<string, string>>(readFileSync(await download.path(), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  }).data;
}

test('from an empty site to an exported grade: instructor, student and tutor', async ({ site, computer }) => {
  test.slow();
  const [instructor, student, tutor] = [await computer(site), await computer(site), await computer(site, PHONE)];

  await test.step('the instructor sets up a course, and imports a roster', async () => {
    await expect.poll(site.printed).toContain('/setup');
    const setup = onLan(/http\S+/.exec(site.printed())![0]);
    await createAccount(instructor, setup, 'Sample Instructor', 'instructor@example.edu', 'Create the account');
    expect(await instructor.page.evaluate(() => isSecureContext)).toBe(false);
    await student.page.goto(setup);
    await expect(student.root.getByRole('alert')).toContainText('does not work');

    await instructor.button('New course').click();
    for (const box of await instructor.dialog.getByRole('checkbox').all()) await box.uncheck();
    await instructor.dialog.getByRole('checkbox', { name: 'Sample lab' }).check();
    await instructor.answer('Create the course', { Title: 'Interfaces 101' });
    await instructor.link('Import a roster').click();
    await instructor
      .field('Roster file')
      .setInputFiles({ name: 'canvas.csv', mimeType: 'text/csv', buffer: Buffer.from(ROSTER) });
    await expect(instructor.root).toContainText('2 to add, 0 to update, 0 unchanged, 1 row left out.');
    await expect(instructor.root.getByRole('region', { name: 'Left out' })).toContainText('Line 5');
    await instructor.button('Apply the changes').click();
    await expect(instructor.row(STUDENT)).toContainText('00417');
  });

  await test.step('a student and a tutor join by their invitations', async () => {
    await instructor.button(`Invitation for ${STUDENT}`).click();
    const personal = await instructor.field('Personal link').inputValue();
    await instructor.answer('Done');
    await createAccount(student, personal, STUDENT, 'zoe@example.edu', 'Join the course');

    await instructor.link('Settings').click();
    await instructor.button('Invite staff').click();
    await instructor.answer('Make the link');
    await createAccount(
      tutor,
      await instructor.field('Tutor’s invitation').inputValue(),
      'Sample Tutor',
      'tutor@example.edu',
      'Join the course',
    );
    await expect(tutor.root).toContainText('No one is waiting');
    await instructor.link('Labs').click();
    await instructor.link('Live grid of Sample lab').click();
  });

  await test.step('the student fails, fails a hidden check, and passes', async () => {
    await student.link('Start the first exercise').click();
    await student.write(greeter("'Hi'"));
    await student.button('Submit').click();
    await expect(student.submission).toHaveText('Attempt 1 did not pass: 1 of 1 check failed.');
    await student.button('See the results').click();
    await expect(student.dialog).toContainText('expected "Hello, Sam" to be printed');
    await student.page.keyboard.press('Escape');

    await student.write(greeter("'Hello, Sam'"));
    await student.button('Submit').click();
    await expect(student.submission).toHaveText('Attempt 2 did not pass: 1 of 1 hidden check failed.');
    await expect(student.button('Solution')).toBeHidden();
    await expect(instructor.row(STUDENT).getByRole('img', { name: 'Not passed yet, 2 attempts' })).toBeVisible();
    await expect(instructor.root.getByRole('region', { name: 'Checks that fail most' })).toContainText(
      'Greet greets Sam',
    );

    await student.write(RIGHT);
    await student.button('Submit').click();
    await expect(student.submission).toHaveText('Attempt 3 passed.');
    await student.button('Solution').click();
    await expect(student.dialog).toContainText('own answer');
    await student.page.keyboard.press('Escape');
  });

  await test.step('the student calls; the tutor runs the window, replays a check and sends it back', async () => {
    await expect(student.tutorNews).toContainText('Checkpoint 1 is ready');
    await student.button('Call a tutor').click();
    await student.answer('Join the queue', { 'Your seat': 'B12' });
    await expect(student.tutorNews).toContainText('You are 1st in the queue for checkpoint 1, at seat B12.');

    await expect(tutor.root.getByRole('listitem')).toContainText('Seat B12');
    await tutor.button(`Claim ${STUDENT}`).click();
    await expect(student.tutorNews).toContainText('Sample Tutor is on the way');
    await tutor.root.getByText('Attempt 3 passed.').waitFor();
    await tutor.button('Run again').scrollIntoViewIfNeeded();
    await tutor.desktop.getByRole('textbox').fill('Kim');
    await tutor.control('Greet').click();
    await expect(tutor.output).toHaveText('Hello, Kim');
    await expect(tutor.root.getByRole('group', { name: 'Text of greeter.ts' })).toContainText(
      "'Hello, ' + values.name",
    );

    await tutor.root.getByText('Attempt 3 passed.').click();
    await expect(tutor.root).toContainText('Greet greets anyone');
    await tutor.button('Replay the checks').click();
    await tutor.button('Watch').first().click();
    await tutor.dialog.getByRole('list', { name: 'Steps' }).getByRole('button').last().click();
    await expect(tutor.dialog.getByLabel('Output so far')).toContainText('Hello, Sam');
    await tutor.page.keyboard.press('Escape');

    await tutor.button('Send back').click();
    await tutor.answer('Send back', { 'What should they change?': COMMENT });
    await expect(student.tutorNews).toContainText(`Checkpoint 1 was sent back by Sample Tutor.${COMMENT}`);
  });

  await test.step('the student calls again, and is signed off', async () => {
    await student.button('Call a tutor').click();
    await expect(student.field('Your seat')).toHaveValue('B12');
    await student.answer('Join the queue');
    await tutor.button('Take the next student').click();
    await expect(tutor.root).toContainText(COMMENT);
    await tutor.button('Sign off').click();
    await expect(tutor.root).toContainText('No one is waiting');
    await expect(student.tutorNews).toContainText('Checkpoint 1 was signed off by Sample Tutor.');
    await student.link('Progress').click();
    await expect(student.root).toContainText('You have 5 of 5 points');
    await expect(student.root.getByRole('region', { name: 'From your tutors' })).toContainText(COMMENT);
  });

  await test.step('the grid, the history and the exports have it', async () => {
    await expect(instructor.row(STUDENT).getByRole('img', { name: 'Signed off' })).toBeVisible();
    await instructor.link('History').click();
    await expect(instructor.root.getByRole('listitem').first()).toContainText(
      `Signed off checkpoint 1 of Sample labBy Sample Tutor, for ${STUDENT}`,
    );

    await instructor.link('Grades').click();
    const canvas = await exported(instructor, 'Canvas');
    expect(Object.fromEntries(canvas.map((row) => [row['SIS User ID'] || row.Student, row['Sample lab']]))).toEqual({
      'Points Possible': '5',
      '00417': '5',
      '00982': '',
    });
    expect(await exported(instructor, 'Moodle')).toContainEqual(
      expect.objectContaining({ 'ID number': '00417', 'Sample lab': '5' }),
    );
    expect(await exported(instructor, 'Plain CSV')).toContainEqual(
      expect.objectContaining({
        Name: STUDENT,
        Total: '5',
        'Sample lab: greeter attempts': '3',
        'Sample lab: checkpoint 1 marked by': 'Sample Tutor',
      }),
    );
  });
});
