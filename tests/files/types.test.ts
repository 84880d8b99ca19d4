import { expect, test } from 'vitest';
import { createTypeChecker } from '@/server/type-check';
import { sourceOf } from '../support/programs';

const check = createTypeChecker();
const linesAtFault = (lines: string[]) => check(sourceOf(lines.join('\n'))).map(({ location }) => location?.line);

test('the answer to a prompt may be null, and a setting is like its default', () => {
  const wrong = [
    `sg.readTextFile(await sg.popupGetFile('?'));`,
    `sg.listFolder(await sg.popupGetFolder('?'));`,
    `(await sg.popupGetText('?')).trim();`,
    `(await sg.popupGetDate()).at(0);`,
    `sg.userSettingsGetEntry('-n-', 0).toUpperCase();`,
    `(await sg.Window('', [[sg.FileBrowse({ key: '-F-' })]]).read())[1]['-F-'].toFixed();`,
  ];
  expect(linesAtFault(wrong)).toEqual(wrong.map((_, index) => index + 1));
});

test('settings and popups need no cast', () => {
  const right = [
    `let theme = sg.userSettingsGetEntry('-theme-', 'dark'); theme = 'light'; sg.theme(sg.userSettingsGetEntry('-theme-'));`,
    `sg.userSettingsGetEntry('-recent-', []).push('a'); sg.userSettingsGetEntry('-place-', null)?.[0];`,
    `const ini = sg.UserSettings('a.ini'); ini['a']['b'] += 1; delete ini['a']; ini.get('a').set('c', 1);`,
    `const [, values] = await sg.Window('', [[sg.Input(), sg.FileBrowse()]]).read(); values['Browse'].trim();`,
    `await sg.popup('a', 1, null, values, { title: 'b' }); await sg.popup(); sg.Print(values); await sg.Print(1, { wait: true });`,
    `try { sg.readTextFile('a'); } catch (error) { await sg.popupError('Sorry', error); }`,
  ];
  expect(linesAtFault(right)).toEqual([]);
});
