import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { errorOf, printed } from '../support/programs';
import { METHOD_OPTIONS, METHODS, NAMES, OPTIONS } from './usage';

const words = (list: string) => list.split(/\s+/);

const NEEDS_AN_OPERATING_SYSTEM = words(`SystemTray executeEditor executeCommandSubprocess executePyFile
  executeGetResults executePipInstallPackage netDownloadFileBinary main mainGetDebugData tclversionDetailed
  pysimpleguiUserSettings`);

const SAMPLES = `const samples = {
  Text: sg.Text(), Input: sg.Input(), Multiline: sg.Multiline(), Image: sg.Image(), Button: sg.Button(),
  ProgressBar: sg.ProgressBar(10), Listbox: sg.Listbox([]), Combo: sg.Combo([]), Table: sg.Table([[1]]),
  Graph: sg.Graph([10, 10], [0, 0], [1, 1]), Window: sg.Window(''), UserSettings: sg.UserSettings(),
};`;

/** Makes each call with each option, and gives the ones that are refused as unknown. */
function unknownOptions(options: Record<string, string>) {
  const calls = Object.entries(options).flatMap(([callee, list]) =>
    words(list).map((option) => {
      const target = callee.includes('.') ? `samples.${callee}` : `sg.${callee}`;
      // Where any number of things can come first, braces are taken for options only if they name one.
      const known = /^popup|print$/i.test(callee) ? '...{ font: null },' : '';
      return `try { void ${target}({ ${known} ${option}: null }); }
        catch (error) { if (/no option/.test(error.message)) console.log('unknown ${callee} ${option}'); }`;
    }),
  );
  const program = `${SAMPLES} sg.Window('', [[sg.Multiline({ rerouteCprint: true })]]); ${calls.join('\n')}`;
  return printed(program).then((lines) => lines.filter((line) => line.startsWith('unknown')));
}

test('every common name is there, unless it needs an operating system', async () => {
  const [offered = ''] = await printed(`console.log(Object.keys(sg).join(' '));`);
  const missing = words(NAMES).filter((name) => !words(offered).includes(name));
  expect(missing.toSorted()).toEqual(NEEDS_AN_OPERATING_SYSTEM.toSorted());
});

test.each(NEEDS_AN_OPERATING_SYSTEM)('%s says why it is left out, and the manual lists it', async (name) => {
  expect(await errorOf(`\nsg.${name}();`)).toMatchObject({
    message: expect.stringMatching(`^${name} is not available in simplegui: .+`),
    hint: expect.any(String),
    location: { line: 2 },
  });
  expect(readFileSync('docs/library.md', 'utf8')).toContain(`\`${name}\``);
});

test('every common option is known', async () => {
  const offered = Object.entries(OPTIONS).filter(([name]) => !NEEDS_AN_OPERATING_SYSTEM.includes(name));
  const invented = { Frame: 'invented', 'Text.update': 'invented', cprint: 'invented', popupError: 'invented' };
  expect(await unknownOptions({ ...Object.fromEntries(offered), ...METHOD_OPTIONS })).toEqual([]);
  expect(await unknownOptions(invented)).toHaveLength(4);
});

test('every common method is there', async () => {
  const looks = Object.entries(METHODS).flatMap(([owner, list]) =>
    words(list).map((name) => `if (typeof samples.${owner}.${name} !== 'function') console.log('${owner}.${name}');`),
  );
  expect(await printed(SAMPLES + looks.join('\n'))).toEqual([]);
});

test("the library's version is the package's", async () => {
  expect(await printed('console.log(sg.version);')).toEqual([JSON.parse(readFileSync('package.json', 'utf8')).version]);
});
