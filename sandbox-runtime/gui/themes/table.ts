import type { Palette } from '../../protocol/props';
import { BUILT_IN_THEMES } from './built-in';

/** The colours of one theme. Each may be a name such as `'navy'` or a code such as `'#000080'`. */
export interface ThemeColors {
  /** The window's background. */
  BACKGROUND: string;
  /** Text on that background. */
  TEXT: string;
  /** The background of fields and lists. */
  INPUT: string;
  /** Text in fields and lists. */
  TEXT_INPUT: string;
  /** A button's text, then its background. */
  BUTTON: readonly string[];
  /** The accent, then the groove it runs in. They colour progress bars; the accent also marks selections and focus. */
  PROGRESS?: readonly string[];
  /** The groove of a slider. Without it, the groove of `PROGRESS`. */
  SCROLL?: string;
  /** A hint for Tk's bevelled edges. It is accepted and has no effect. */
  BORDER?: number;
  /** A hint for Tk's bevelled edges. It is accepted and has no effect. */
  SLIDER_DEPTH?: number;
  /** A hint for Tk's bevelled edges. It is accepted and has no effect. */
  PROGRESS_DEPTH?: number;
}

type Table = Record<string, ThemeColors>;

/** Built only when a program asks for it. From then on it is the truth, since the program may edit it. */
let table: Table | undefined;

function builtInNames(): string[] {
  return BUILT_IN_THEMES.match(/^\w+/gm) ?? [];
}

export function builtInPalette(name: string): Palette {
  const start = BUILT_IN_THEMES.indexOf(`\n${name} `) + name.length + 2;
  const color = (index: number): string => `#${BUILT_IN_THEMES.slice(start + index * 7, start + index * 7 + 6)}`;
  return {
    background: color(0),
    text: color(1),
    inputBackground: color(2),
    inputText: color(3),
    buttonBackground: color(4),
    buttonText: color(5),
    accent: color(6),
    trough: color(7),
  };
}

function builtInColors(name: string): ThemeColors {
  const palette = builtInPalette(name);
  return {
    BACKGROUND: palette.background,
    TEXT: palette.text,
    INPUT: palette.inputBackground,
    TEXT_INPUT: palette.inputText,
    BUTTON: [palette.buttonText, palette.buttonBackground],
    PROGRESS: [palette.accent, palette.trough],
    SCROLL: palette.trough,
  };
}

function wholeTable(): Table {
  return (table ??= Object.fromEntries(builtInNames().map((name) => [name, builtInColors(name)])));
}

export function themeNames(): string[] {
  return table ? Object.keys(table) : builtInNames();
}

/** The table, if the program has had the chance to change it. */
export const editedTable = (): Table | undefined => table;

/**
 * Every theme's colours, by the theme's exact name. Change an entry, or add one, before calling `theme`.
 *
 * @example
 * sg.LOOK_AND_FEEL_TABLE.Midnight = { ...sg.LOOK_AND_FEEL_TABLE.DarkAmber, BACKGROUND: 'midnight blue' };
 * sg.theme('Midnight');
 * await sg.Window('Midnight', [[sg.Text('Amber on blue')], [sg.Button('Close')]]).read({ close: true });
 */
export const LOOK_AND_FEEL_TABLE: Record<string, ThemeColors> = new Proxy(
  {},
  {
    get: (_, name) => Reflect.get(wholeTable(), name),
    set: (_, name, colors) => Reflect.set(wholeTable(), name, colors),
    has: (_, name) => Reflect.has(wholeTable(), name),
    deleteProperty: (_, name) => Reflect.deleteProperty(wholeTable(), name),
    ownKeys: () => Reflect.ownKeys(wholeTable()),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(wholeTable(), name),
  },
);
