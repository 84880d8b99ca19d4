import type { Props } from '../../protocol/props';
import { Element } from '../element';
import * as read from '../options/readers';
import { signature } from '../options/signature';
import type { Color } from '../options/types';

export interface PushOptions {
  /** The colour of the space. Usually what is behind it shows through. */
  backgroundColor?: Color;
}

const parsePush = signature('Push', ['backgroundColor'], { backgroundColor: read.color });
const parseVPush = signature('VPush', ['backgroundColor'], { backgroundColor: read.color });
const parseSizer = signature('Sizer', ['hPixels', 'vPixels'], { hPixels: read.number, vPixels: read.number });

/** Empty space. */
export class SpacerElement extends Element<never> {
  /** @internal */
  constructor(typeName: string, options: PushOptions, props: Props) {
    super(typeName, 'spacer', options, { pad: [0, 0, 0, 0], ...props });
  }

  /** @internal */
  protected override sizeProp(): 'pixelSize' {
    return 'pixelSize';
  }
}

/**
 * Takes the spare width of its row, and so pushes the elements beside it apart. One at each end centres them.
 *
 * @example
 * await sg.Window('Push', [
 *   [sg.Text('This long line decides how wide the window is.')],
 *   [sg.Button('Left'), sg.Push(), sg.Button('Right')],
 * ]).read({ close: true });
 */
export function Push(options?: PushOptions | Color): SpacerElement;
export function Push(...args: unknown[]): SpacerElement {
  return new SpacerElement('Push', parsePush(args), { expandX: true });
}

/**
 * Takes the spare height, and so pushes the rows above and below it apart. Give it a row of its own.
 *
 * @example
 * const layout = [[sg.Text('Top')], [sg.VPush()], [sg.Text('Bottom')]];
 * await sg.Window('VPush', layout, { size: [200, 140] }).read({ close: true });
 */
export function VPush(options?: PushOptions | Color): SpacerElement;
export function VPush(...args: unknown[]): SpacerElement {
  return new SpacerElement('VPush', parseVPush(args), { expandY: true });
}

/**
 * A gap of a fixed width and height, in pixels.
 *
 * @example
 * await sg.Window('Sizer', [
 *   [sg.Button('Save'), sg.Button('Copy'), sg.Sizer(60, 0), sg.Button('Delete')],
 * ]).read({ close: true });
 */
export function Sizer(hPixels?: number, vPixels?: number): SpacerElement;
export function Sizer(options: { hPixels?: number; vPixels?: number }): SpacerElement;
export function Sizer(...args: unknown[]): SpacerElement {
  const { hPixels = 0, vPixels = 0 } = parseSizer(args);
  return new SpacerElement('Sizer', {}, { pixelSize: [hPixels, vPixels] });
}

export { Push as P, Push as Stretch, VPush as VP, VPush as VStretch };
