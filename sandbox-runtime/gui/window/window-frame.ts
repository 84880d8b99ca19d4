import type { Point, Props } from '../../protocol/props';
import { cursor } from '../cursors';
import { pictureSource } from '../images/options';
import * as read from '../options/readers';
import type { Color, Pair, Printable, Size } from '../options/types';
import { screenSize } from './geometry';
import { alpha } from './options';
import type { WindowState } from './state';

/** @internal A symbol, so that no element's key can collide with it. */
export const STATE = Symbol('state');

let restackings = 0;

const propsOf = (window: WindowFrame): Props => window[STATE].node.props;
const change = (window: WindowFrame, props: Parameters<WindowState['node']['set']>[0]): void =>
  window[STATE].node.set(props);

/** The methods that place, show and hide a window. */
export class WindowFrame {
  /** @internal */
  readonly [STATE]: WindowState;

  /** @internal */
  constructor(state: WindowState) {
    this[STATE] = state;
  }

  /** The words in the title bar. Change them with `setTitle`. */
  get title(): string {
    return this[STATE].title;
  }

  /** Changes the words in the title bar. */
  setTitle(title: Printable): void {
    change(this, { text: read.text(title, 'The title') });
  }

  /** Changes the colour behind the elements. Their text keeps its colour, so choose one that it can be read on. */
  setBackgroundColor(color: Color): void {
    change(this, { background: read.color(color, 'The background colour') });
  }

  /** Changes the small picture in the title bar. Give it in base64, or by the name of its file. */
  setIcon(icon: string): void {
    change(this, { icon: pictureSource(icon, 'The icon')?.url ?? null });
  }

  /** Changes the mouse pointer over the window: `'watch'`, `'crosshair'`, `'arrow'` and so on. */
  setCursor(name: string): void {
    change(this, { cursor: cursor(name, 'The cursor') });
  }

  /** `[x, y]` of the top left corner, in pixels from that of the desktop. It is still known once the window is closed. */
  currentLocation(): Point {
    return this[STATE].geometry.location;
  }

  /** Moves the top left corner to `x`, `y`, or as near as keeps the window in sight. */
  move(x: number, y: number): void {
    change(this, {
      location: [Math.round(read.number(x, 'The x of move')), Math.round(read.number(y, 'The y of move'))],
    });
  }

  /** Moves the window to the middle of the desktop. */
  moveToCenter(): void {
    change(this, { location: this[STATE].geometry.centre() });
  }

  /** `[width, height]` in pixels, without the title bar. Until the window has been drawn, it is an estimate. */
  get size(): Point {
    return this[STATE].geometry.size;
  }

  set size(size: Size) {
    this.setSize(size);
  }

  /** The same as `size`. */
  currentSizeAccurate(): Point {
    return this[STATE].geometry.size;
  }

  /** Gives the window a fixed `[width, height]` in pixels. What does not fit can be scrolled to. */
  setSize(size: Size): void {
    this[STATE].geometry.resize(read.extent(size, 'The size of Window'));
  }

  /** The window never becomes smaller than this `[width, height]` in pixels. */
  setMinSize(size: Pair): void {
    change(this, { minSize: read.pair(size, 'The least size of Window') });
  }

  /** `[width, height]` of the desktop in pixels. */
  getScreenSize(): Point {
    return screenSize();
  }

  /** Takes the window off the screen until `unHide`. It keeps its contents, and can still be read. */
  hide(): void {
    change(this, { hidden: true });
  }

  /** Brings a hidden window back, in front of the others. */
  unHide(): void {
    if (propsOf(this).hidden) change(this, { hidden: null });
  }

  /** Whether `hide` has hidden the window. */
  isHidden(): boolean {
    return propsOf(this).hidden ?? false;
  }

  /** How solid the window is, from 0, invisible, to 1. Change it with `setAlpha`. */
  get alphaChannel(): number {
    return propsOf(this).alpha ?? 1;
  }

  /** Makes the window see-through: from 0, invisible, to 1, solid. */
  setAlpha(alphaChannel: number): void {
    change(this, { alpha: alpha(alphaChannel, 'The alpha') });
  }

  /** Makes the window invisible until `reappear`. The same as `setAlpha(0)`. */
  disappear(): void {
    this.setAlpha(0);
  }

  /** Makes the window solid again. The same as `setAlpha(1)`. */
  reappear(): void {
    this.setAlpha(1);
  }

  /** Rolls the window up, so that only its title bar shows. */
  minimize(): void {
    change(this, { windowState: 'minimized' });
  }

  /** Makes the window fill the desktop. */
  maximize(): void {
    change(this, { windowState: 'maximized' });
  }

  /** Undoes `minimize` or `maximize`. */
  normal(): void {
    change(this, { windowState: null });
  }

  /** Puts the window in front of the others. */
  bringToFront(): void {
    change(this, { stacking: ++restackings });
  }

  /** Puts the window behind the others. */
  sendToBack(): void {
    change(this, { stacking: -++restackings });
  }

  /** Gives this window the keyboard, which also brings it to the front. */
  forceFocus(): void {
    this.bringToFront();
  }

  /** From now on, the window stays in front of the others. */
  keepOnTopSet(): void {
    change(this, { keepOnTop: true });
  }

  /** Lets other windows cover this one again. */
  keepOnTopClear(): void {
    change(this, { keepOnTop: null });
  }

  /** From now on, the user can move the window by dragging any part of it. */
  grabAnyWhereOn(): void {
    change(this, { grab: true });
  }

  /** From now on, only the title bar moves the window. */
  grabAnyWhereOff(): void {
    change(this, { grab: null });
  }

  /** From now on, the user cannot use the windows that were opened before this one. */
  makeModal(): void {
    change(this, { modal: true });
  }

  /** The window ignores the user until `enable`. */
  disable(): void {
    change(this, { disabled: true });
  }

  /** Lets the user use the window again after `disable`. */
  enable(): void {
    change(this, { disabled: null });
  }
}
