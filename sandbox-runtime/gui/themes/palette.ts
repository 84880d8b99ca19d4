import type { Palette } from '../../protocol/props';
import { GuiError } from '../kernel/errors';
import * as read from '../options/readers';
import { isPlainObject, type Readers, signature } from '../options/signature';
import { builtInPalette, editedTable, type ThemeColors } from './table';

const READERS = {
  BACKGROUND: read.color,
  TEXT: read.color,
  INPUT: read.color,
  TEXT_INPUT: read.color,
  BUTTON: read.colorPair,
  PROGRESS: read.colorPair,
  SCROLL: read.color,
  BORDER: read.number,
  SLIDER_DEPTH: read.number,
  PROGRESS_DEPTH: read.number,
} satisfies Readers<ThemeColors>;

const REQUIRED = ['BACKGROUND', 'TEXT', 'INPUT', 'TEXT_INPUT', 'BUTTON'];

/** Checks the colours that a program gave a theme. One that is `COLOR_SYSTEM_DEFAULT` comes from SystemDefault. */
export function readTheme(name: string, colors: unknown): Palette {
  if (!isPlainObject(colors)) throw read.wrongValue(`The theme '${name}'`, 'an object of colours', colors);
  const { BACKGROUND, TEXT, INPUT, TEXT_INPUT, BUTTON, PROGRESS, SCROLL } = signature(
    `'${name}'`,
    [],
    READERS,
  )([colors]);
  const missing = REQUIRED.filter((part) => !(part in colors));
  if (missing.length > 0) {
    throw new GuiError(`The theme '${name}' has no ${missing.join(' and no ')}.`, {
      hint: "To change only some colours, start from another theme: { ...sg.LOOK_AND_FEEL_TABLE.DarkBlue3, TEXT: 'gold' }.",
    });
  }
  const plain = builtInPalette('SystemDefault');
  // A bar of the colour of its groove is how PySimpleGUI's themes ask for both to be chosen for them.
  const progress = PROGRESS?.color === PROGRESS?.background ? undefined : PROGRESS;
  const trough = progress?.background ?? INPUT ?? plain.trough;
  return {
    background: BACKGROUND ?? plain.background,
    text: TEXT ?? plain.text,
    inputBackground: INPUT ?? plain.inputBackground,
    inputText: TEXT_INPUT ?? plain.inputText,
    buttonBackground: BUTTON?.background ?? plain.buttonBackground,
    buttonText: BUTTON?.color ?? plain.buttonText,
    accent: progress?.color ?? BUTTON?.background ?? plain.accent,
    trough,
    ...(SCROLL && SCROLL !== trough && { sliderTrough: SCROLL }),
  };
}

/** `name` is one of `themeNames()`. */
export function paletteOf(name: string): Palette {
  const table = editedTable();
  return table ? readTheme(name, table[name]) : builtInPalette(name);
}
