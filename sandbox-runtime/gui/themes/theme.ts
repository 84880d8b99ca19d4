import { warn } from '../kernel/problems';
import { nearest } from '../kernel/spelling';
import type { Loose } from '../keys';
import { wrongValue } from '../options/readers';
import { currentThemeName, DEFAULT_THEME, useTheme } from './current';
import { matchThemeName } from './names';
import { paletteOf, readTheme } from './palette';
import { LOOK_AND_FEEL_TABLE, type ThemeColors, themeNames } from './table';

/** The name of the theme that a program starts with. */
export const OFFICIAL_PYSIMPLEGUI_THEME: string = DEFAULT_THEME;

/** Give this in place of a colour to leave the choice to the theme. */
export const COLOR_SYSTEM_DEFAULT: Loose = null;

function readName(name: unknown): string {
  if (typeof name === 'string') return name;
  const hint = Array.isArray(name) && name.length > 0 ? 'Take one item of the array, as in names[0].' : undefined;
  throw wrongValue('The name of a theme', "text, such as 'DarkAmber'", name, hint);
}

function chooseTheme(request: string): string {
  const names = themeNames();
  const match = matchThemeName(request, names);
  if (match) return match;
  const chosen = names[Math.floor(Math.random() * names.length)] ?? DEFAULT_THEME;
  if (/^(random)?$/i.test(request)) return chosen;
  const similar = nearest(request.replace(/\s/g, ''), names);
  warn(`There is no theme named '${request}', so here is one chosen at random: ${chosen}.`, {
    hint: similar ? `Did you mean ${similar}?` : 'sg.themeList() gives all the names.',
  });
  return chosen;
}

/**
 * Chooses the colours of the windows that you make from now on, and gives the name of the theme in use. Without a
 * name, it changes nothing.
 *
 * Capitals, spaces and the order of the words do not matter: `'blue dark 3'` is `'DarkBlue3'`. `'random'` picks any
 * theme. So does a name that does not exist, with a warning that says which.
 *
 * @example
 * const name = sg.theme('dark amber');
 * await sg.Window('Theme', [[sg.Text(`This is ${name}`)], [sg.Button('OK')]]).read({ close: true });
 */
export function theme(name?: string | null): string {
  if (name !== undefined && name !== null) {
    const chosen = chooseTheme(readName(name));
    useTheme(chosen, paletteOf(chosen));
  }
  return currentThemeName();
}

/**
 * The names of all the themes, sorted.
 *
 * @example
 * for (const name of sg.themeList()) console.log(name);
 */
export function themeList(): string[] {
  return themeNames().sort();
}

/**
 * Adds a theme of your own, or replaces the one of that name. Call `theme(name)` to use it.
 *
 * @example
 * sg.themeAddNew('Orchard', {
 *   BACKGROUND: '#f3f8e8',
 *   TEXT: '#24361b',
 *   INPUT: 'white',
 *   TEXT_INPUT: '#24361b',
 *   BUTTON: ['white', 'firebrick'],
 * });
 * sg.theme('Orchard');
 * await sg.Window('Orchard', [[sg.Input('Apples')], [sg.Button('OK')]]).read({ close: true });
 */
export function themeAddNew(name: string, colors: ThemeColors): void {
  // Read now, so that a mistake is reported on the line that made it.
  readTheme(readName(name), colors);
  LOOK_AND_FEEL_TABLE[name] = { ...colors };
}

export { theme as changeLookAndFeel, themeList as listOfLookAndFeelValues };
