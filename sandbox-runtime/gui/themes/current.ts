import type { Palette } from '../../protocol/props';

const palette: Palette = {
  background: '#2b3f5c',
  text: '#f2f6fc',
  inputBackground: '#f4f7fb',
  inputText: '#17233a',
  buttonBackground: '#2f6fde',
  buttonText: '#ffffff',
  accent: '#7db4ff',
  trough: '#1d2c43',
};

/** The colours that a window made now would get. */
export function currentPalette(): Palette {
  return { ...palette };
}
