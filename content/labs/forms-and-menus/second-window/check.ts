import {
  type App,
  check,
  docComment,
  fileHeader,
  type WindowHandle,
} from 'guilab/check';
import { expectReturned, waysToLeave } from '../leaving';

/** Presses Edit, and types over one box of the dialog. */
async function edit(
  app: App,
  label: string,
  text: string,
): Promise<WindowHandle> {
  await app.window().click('Edit');
  const dialog = app.window('Edit badge');
  await dialog.input(label).fill(text);
  return dialog;
}

export const example = check('Example', async ({ call }) => {
  const app = await call('nameBadge', 'Sam', 'Physics');
  await (await edit(app, 'Subject', 'Music')).click('Save');
});

export default [
  fileHeader(),
  docComment('nameBadge'),

  check(
    'Edit opens a modal window that holds the present words',
    async ({ call, random, expect }) => {
      const [name = '', subject = ''] = random.words(2);
      const app = await call('nameBadge', name, subject);
      const badge = app.window();
      badge.expectText(`${name}, ${subject}`);
      await badge.click('Edit');
      const dialog = app.window('Edit badge');
      badge.expectOpen();
      expect(
        dialog.looks.modal,
        'the dialog to be modal',
        'the badge can still be used',
      );
      dialog.input('Name').expectText(name);
      dialog.input('Subject').expectText(subject);
    },
  ),

  check('Save changes the badge, time after time', async ({ call, random }) => {
    const [name = '', subject = ''] = random.words(2);
    const app = await call('nameBadge', 'Sam', 'Physics');
    const first = await edit(app, 'Name', name);
    await first.click('Save');
    first.expectClosed();
    app.window().expectText(`${name}, Physics`);
    const second = await edit(app, 'Subject', subject);
    second.input('Name').expectText(name);
    await second.click('Save');
    app.window().expectText(`${name}, ${subject}`);
  }),

  check("Cancel and the dialog's X change nothing", async ({ call }) => {
    const app = await call('nameBadge', 'Sam', 'Physics');
    for (const leave of waysToLeave('Cancel')) {
      const dialog = await edit(app, 'Name', 'Kim');
      await leave(app);
      dialog.expectClosed();
      app.window().expectText('Sam, Physics');
    }
  }),

  check("Exit and the badge's X return its text", async (tools) => {
    for (const leave of waysToLeave('Exit')) {
      const name = tools.random.word();
      const app = await tools.call('nameBadge', 'Sam', 'Physics');
      await (await edit(app, 'Name', name)).click('Save');
      await leave(app);
      expectReturned(tools, app, `${name}, Physics`);
    }
  }),
];
