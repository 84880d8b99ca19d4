import type { Colors, Look } from '../protocol/controls';
import { applyFont } from './font';

/** Gives one part of an element colours and a font of its own. What `look` leaves out comes from the stylesheet. */
export function applyLook(element: HTMLElement, { color = '', background = '', font }: Look = {}): void {
  element.style.color = color;
  element.style.backgroundColor = background;
  applyFont(element, font);
}

/** Sets a CSS variable, or with `undefined` goes back to the inherited one. */
export function setVariable({ style }: HTMLElement, name: string, value: string | number | undefined): void {
  style.setProperty(`--${name}`, value === undefined ? '' : String(value));
}

/** Sets `--NAME-text` and `--NAME-background`, for a state that only the stylesheet can see. */
export function setColorVariables(element: HTMLElement, name: string, colors: Colors = {}): void {
  setVariable(element, `${name}-text`, colors.color);
  setVariable(element, `${name}-background`, colors.background);
}
