import type { Palette } from '../../protocol/props';
import * as read from '../options/readers';
import type { Color, ColorPair } from '../options/types';
import { changePalette, currentPalette } from './current';

function access(part: keyof Palette, color: unknown, owner: string): Palette {
  if (color !== undefined && color !== null)
    changePalette({ [part]: read.color(color, `The colour given to ${owner}`) });
  return currentPalette();
}

function accessPair(front: keyof Palette, back: keyof Palette, colors: unknown, owner: string): Palette {
  if (colors !== undefined && colors !== null) {
    const { color, background } = read.colorPair(colors, `The colours given to ${owner}`);
    changePalette({ [front]: color, [back]: background });
  }
  return currentPalette();
}

/**
 * Gives the theme's colour for the background of windows. Given a colour, it first changes it, for windows made
 * from now until the next call of `theme`.
 *
 * @example
 * sg.themeBackgroundColor('dark slate gray');
 * await sg.Window('Colours', [[sg.Text(`My background is ${sg.themeBackgroundColor()}`)]]).read({ close: true });
 */
export function themeBackgroundColor(color?: Color): Color {
  return access('background', color, 'themeBackgroundColor').background;
}

/** Gives the theme's colour for text. Given a colour, it first changes it for new windows. */
export function themeTextColor(color?: Color): Color {
  return access('text', color, 'themeTextColor').text;
}

/** Gives the theme's colour behind each Text. Given a colour, it first changes it for new windows. */
export function themeTextElementBackgroundColor(color?: Color): Color {
  const { textBackground, background } = access('textBackground', color, 'themeTextElementBackgroundColor');
  return textBackground ?? background;
}

/** Gives the theme's colour for the background of fields and lists. Given a colour, it first changes it for new windows. */
export function themeInputBackgroundColor(color?: Color): Color {
  return access('inputBackground', color, 'themeInputBackgroundColor').inputBackground;
}

/** Gives the theme's colour for text in fields and lists. Given a colour, it first changes it for new windows. */
export function themeInputTextColor(color?: Color): Color {
  return access('inputText', color, 'themeInputTextColor').inputText;
}

/** Gives the theme's colour for the groove of sliders. Given a colour, it first changes it for new windows. */
export function themeSliderColor(color?: Color): Color {
  const { sliderTrough, trough } = access('sliderTrough', color, 'themeSliderColor');
  return sliderTrough ?? trough;
}

/** Gives the theme's colours for buttons. Given `[text, background]`, it first changes them for new windows. */
export function themeButtonColor(colors?: ColorPair): [text: Color, background: Color] {
  const { buttonText, buttonBackground } = accessPair('buttonText', 'buttonBackground', colors, 'themeButtonColor');
  return [buttonText, buttonBackground];
}

/** The theme's colour for the text of buttons. */
export function themeButtonColorText(): Color {
  return currentPalette().buttonText;
}

/** The theme's colour for the background of buttons. */
export function themeButtonColorBackground(): Color {
  return currentPalette().buttonBackground;
}

/**
 * Gives the theme's colours for progress bars. Given `[bar, groove]`, it first changes them for new windows. The
 * colour of the bar also marks selections.
 */
export function themeProgressBarColor(colors?: ColorPair): [bar: Color, groove: Color] {
  const { accent, trough } = accessPair('accent', 'trough', colors, 'themeProgressBarColor');
  return [accent, trough];
}
