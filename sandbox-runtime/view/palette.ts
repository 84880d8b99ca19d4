import { brightness } from '../protocol/brightness';
import type { Palette } from '../protocol/props';

const PLAIN: Palette = {
  background: '#f4f5f7',
  text: '#1b1f27',
  inputBackground: '#ffffff',
  inputText: '#1b1f27',
  buttonBackground: '#2557c7',
  buttonText: '#ffffff',
  accent: '#2557c7',
  trough: '#d3d7df',
};

const isLight = (color: string): boolean => brightness(color) >= 0.5 * 255;

/** Above this brightness, black reads better on a colour than white does. */
const BRIGHT = 0.48 * 255;

export const readableOn = (color: string): string => (brightness(color) > BRIGHT ? '#000000' : '#ffffff');

const schemeFor = (text: string): string => (isLight(text) ? 'dark' : 'light');

/** Sets the variables that base.css lists. */
export function applyPalette({ style }: HTMLElement, palette: Palette = PLAIN, background = palette.background): void {
  for (const [name, color] of Object.entries({ ...palette, background })) {
    style.setProperty(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, color);
  }
  style.setProperty('--on-accent', readableOn(palette.accent));
  // A surface tinted with this only gains contrast with the text on it.
  style.setProperty('--away-from-text', isLight(palette.text) ? '#000000' : '#ffffff');
  style.setProperty('--input-scheme', schemeFor(palette.inputText));
  style.colorScheme = schemeFor(palette.text);
}

/** Gives one element an accent of its own, or with `undefined` the window's again. */
export function setAccent({ style }: HTMLElement, accent: string | undefined): void {
  style.setProperty('--accent', accent ?? '');
  style.setProperty('--on-accent', accent ? readableOn(accent) : '');
}
