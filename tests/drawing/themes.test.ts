import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import lab from 'colord/plugins/lab';
import { describe, expect, test } from 'vitest';
import { matchThemeName } from '@/sandbox-runtime/gui/themes/names';
import { builtInPalette, themeNames } from '@/sandbox-runtime/gui/themes/table';
import { errorOf, printed, run } from '../support/programs';
import { inspect } from './inspect';

extend([a11y, lab]);

/** A name on its own, or one that is followed by each number up to the given one. */
const PYSIMPLEGUI_NAMES = `Black Black2 BlueMono BluePurple BrightColors BrownBlue Dark Dark2 DarkAmber DarkBlack
  DarkBlack1 DarkBlue:18 DarkBrown:7 DarkGreen:7 DarkGrey:16 DarkPurple:7 DarkRed:2 DarkTanBlue DarkTeal:12 Default:1
  DefaultNoMoreNagging GrayGrayGray Green GreenMono GreenTan HotDogStand Kayak LightBlue:7 LightBrown:13 LightGray1
  LightGreen:10 LightGrey:6 LightPurple LightTeal LightYellow Material1 Material2 NeonBlue1 NeonGreen1 NeonYellow1
  NeutralBlue Purple Python PythonPlus Reddit Reds SandyBeach SystemDefault:1 SystemDefaultForReal Tan TanBlue TealMono
  Topanga`
  .split(/\s+/)
  .flatMap((entry) => {
    const [name, last = 0] = entry.split(':');
    return Array.from({ length: Number(last) + 1 }, (_, number) => `${name}${number || ''}`);
  });

describe('the built-in themes', () => {
  const themes = themeNames().map((name) => ({ name, ...builtInPalette(name) }));

  test('have all of PySimpleGUI’s names, listed in order', async () => {
    expect(PYSIMPLEGUI_NAMES).toHaveLength(160);
    expect(await printed('for (const name of sg.themeList()) console.log(name);')).toEqual(
      PYSIMPLEGUI_NAMES.toSorted(),
    );
  });

  test('can be read', () => {
    for (const theme of themes) {
      expect(colord(theme.text).contrast(theme.background), theme.name).toBeGreaterThanOrEqual(4.5);
      expect(colord(theme.inputText).contrast(theme.inputBackground), theme.name).toBeGreaterThanOrEqual(4.5);
      expect(colord(theme.buttonText).contrast(theme.buttonBackground), theme.name).toBeGreaterThanOrEqual(4.5);
      expect(colord(theme.accent).contrast(theme.background), theme.name).toBeGreaterThanOrEqual(3);
    }
  });

  test('suit their names', () => {
    const hues = {
      Red: [335, 20],
      Brown: [10, 50],
      Green: [65, 170],
      Teal: [160, 205],
      Blue: [190, 255],
      Purple: [255, 320],
    };
    for (const { name, background } of themes) {
      const [, shade, color] = /^(Dark|Light)([A-Z][a-z]+)?\d*$/.exec(name) ?? [];
      if (shade) expect(colord(background).isDark(), name).toBe(shade === 'Dark');
      const { r, g, b } = colord(background).toRgb();
      if (color === 'Grey') expect(Math.max(r, g, b) - Math.min(r, g, b), name).toBeLessThan(20);
      const [from, to] = hues[color as keyof typeof hues] ?? [];
      if (from && to)
        expect((colord(background).hue() - from + 360) % 360, name).toBeLessThanOrEqual((to - from + 360) % 360);
    }
  });

  test('can be told apart', () => {
    const parts = ['background', 'text', 'inputBackground', 'buttonBackground'] as const;
    const alike = themes.flatMap((one, index) =>
      themes
        .slice(index + 1)
        .filter((other) => parts.every((part) => colord(one[part]).delta(other[part]) < 0.04))
        .map((other) => `${one.name} and ${other.name}`),
    );
    expect(alike).toEqual([]);
  });
});

describe('names', () => {
  test.each([
    ['dark blue 3', 'DarkBlue3'],
    ['BLUEDARK3', 'DarkBlue3'],
    ['3 Blue Dark', 'DarkBlue3'],
    ['blue dark 13', 'DarkBlue13'],
    ['dark_gray_11', 'DarkGrey11'],
    ['light gray 1', 'LightGray1'],
    ['light grey 1', 'LightGrey1'],
    ['blue tan dark', 'DarkTanBlue'],
    ['dark blue 31', undefined],
    ['dark dark blue', undefined],
  ])('%s means %s', (request, name) => expect(matchThemeName(request, themeNames())).toBe(name));

  test('an unknown one picks a theme and says which; "random" just picks', async () => {
    const { out, problems, failed } = await run(`console.log(sg.theme('DarkAmbre'));\nsg.theme('random');`);
    expect(failed).toBe(false);
    expect(PYSIMPLEGUI_NAMES).toContain(out.trim());
    expect(problems).toMatchObject([
      {
        severity: 'warning',
        message: expect.stringContaining(out.trim()),
        hint: 'Did you mean DarkAmber?',
        location: { line: 1 },
      },
    ]);
  });
});

test('a window keeps the colours that were current when it was made', async () => {
  await inspect(
    `sg.Window('Default', [[]]);
     sg.changeLookAndFeel('amber dark');
     sg.themeBackgroundColor('navy');
     sg.themeButtonColor('white on red');
     sg.themeSliderColor('gold');
     console.log(sg.theme(), sg.themeBackgroundColor(), sg.themeTextElementBackgroundColor(), ...sg.themeButtonColor());
     sg.Window('Changed', [[]]);
     sg.theme('DarkAmber');
     await sg.Window('Reset', [[]]).read();`,
    (app) => {
      const amber = builtInPalette('DarkAmber');
      app.expectPrinted('DarkAmber #000080 #000080 #ffffff #ff0000');
      expect(app.windows().map(({ looks }) => looks.palette)).toEqual([
        builtInPalette('DarkBlue3'),
        {
          ...amber,
          background: '#000080',
          buttonText: '#ffffff',
          buttonBackground: '#ff0000',
          sliderTrough: '#ffd700',
        },
        amber,
      ]);
    },
  );
});

test('themes are added and changed through the table', async () => {
  expect(
    await printed(`
      sg.themeAddNew('My Own', { BACKGROUND: 'ivory', TEXT: 'black', INPUT: sg.COLOR_SYSTEM_DEFAULT, TEXT_INPUT: 'black',
        BUTTON: ['white', 'teal'], PROGRESS: ['#000000', '#000000'], SCROLL: 'gray80', BORDER: 1, SLIDER_DEPTH: 0 });
      console.log(sg.theme('own my'), sg.themeInputBackgroundColor(), sg.themeProgressBarColor()[0], sg.themeSliderColor());
      sg.LOOK_AND_FEEL_TABLE.Tan.TEXT = 'maroon';
      sg.theme('Tan');
      console.log(sg.themeTextColor(), Object.keys(sg.LOOK_AND_FEEL_TABLE).length, sg.themeList().includes('My Own'));`),
  ).toEqual(['My Own #ffffff #008080 #cccccc', '#800000 161 true']);
});

test.each([
  [`sg.themeAddNew('X', { BACKGROUND: 'red', TEXT: 'white', INPUT: 'white' })`, 'has no TEXT_INPUT and no BUTTON'],
  [`sg.themeAddNew('X', { ...sg.LOOK_AND_FEEL_TABLE.Tan, TEXT: 'blurple' })`, "The TEXT of 'X' must be a colour"],
  [`sg.theme(['Tan'])`, 'must be text'],
  [`sg.themeTextColor('#12')`, 'must be a colour'],
])('%s is explained', async (code, message) => expect((await errorOf(code)).message).toContain(message));

test('a misspelt colour gets a suggestion', async () => {
  expect((await errorOf(`sg.themeTextColor('steel bleu')`)).hint).toBe("Did you mean 'steelblue'?");
});

test('the previewer shows the themes, waits for the user, and leaves the theme alone', async () => {
  await inspect(
    `await sg.themePreviewer(); await sg.themePreviewer({ searchString: 'neon' }); console.log(sg.theme());`,
    async (app) => {
      const shown = () => app.window().find('themeGallery').looks.gallery!.themes;
      expect(shown()).toHaveLength(160);
      await app.window().close();
      expect(shown()).toEqual(
        ['NeonBlue1', 'NeonGreen1', 'NeonYellow1'].map((name) => ({ name, palette: builtInPalette(name) })),
      );
      await app.window().click('Close');
      app.expectPrinted('DarkBlue3');
      app.expectFinished();
    },
  );
});
