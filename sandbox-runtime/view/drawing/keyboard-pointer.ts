import type { PointerPhase } from '../../protocol/actions';
import { fromPixels } from '../../protocol/coordinates';
import type { Point } from '../../protocol/props';
import { html } from '../dom';
import type { ElementContext } from '../element-view';

export const KEYBOARD_HELP =
  'Arrow keys move a pointer, finely with Shift. Enter clicks. Space starts and ends a drag.';

const STEP = 10;
const DIRECTIONS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * A crosshair that does from the keyboard what a mouse does. It appears when the user comes to `surface` with
 * Tab, and goes at a click, so that a game's arrow keys are otherwise left alone.
 */
export function keyboardPointer(surface: HTMLElement, { node, send }: ElementContext): HTMLElement[] {
  const crosshair = html('div', { class: 'crosshair', hidden: '' });
  const announcement = html('div', { class: 'crosshair-position', 'aria-live': 'polite' });
  let at: Point | undefined;
  let pressed = false;
  /** Whether the crosshair is to come back with the focus, as it does from a text entry. */
  let inUse = false;

  const position = (): Point => (at ??= [Math.round(surface.clientWidth / 2), Math.round(surface.clientHeight / 2)]);

  function report(phase: PointerPhase): void {
    if (node.props.listens?.includes(phase)) send({ type: 'pointer', phase, at: position(), button: 1 });
  }

  function press(down: boolean): void {
    if (down === pressed) return;
    pressed = down;
    crosshair.classList.toggle('pressed', down);
    report(down ? 'down' : 'up');
  }

  function show(): void {
    const [x, y] = position();
    const own = fromPixels([x, y], node.props.coordinates);
    inUse = true;
    crosshair.hidden = false;
    crosshair.style.translate = `${x}px ${y}px`;
    announcement.textContent = own.map((value) => Number(value.toPrecision(4))).join(', ');
  }

  function hide(): void {
    press(false);
    crosshair.hidden = true;
    announcement.textContent = '';
  }

  function move([right, down]: Point, distance: number): void {
    const [x, y] = position();
    const within = (value: number, length: number): number => Math.max(0, Math.min(length - 1, value));
    at = [within(x + right * distance, surface.clientWidth), within(y + down * distance, surface.clientHeight)];
    show();
    report(pressed ? 'drag' : 'move');
  }

  surface.addEventListener('keyup', ({ key }) => key === 'Tab' && show());
  surface.addEventListener('focus', () => inUse && surface.matches(':focus-visible') && show());
  surface.addEventListener('blur', hide);
  // A finger would move the focus only on lifting, and so take it from a text entry that its press had just opened.
  surface.addEventListener('mousedown', (event) => {
    if (!surface.hasAttribute('tabindex')) return;
    event.preventDefault();
    window.focus();
  });
  surface.addEventListener('pointerdown', () => {
    inUse = false;
    surface.focus({ preventScroll: true, focusVisible: false });
    hide();
  });
  surface.addEventListener('keydown', (event) => {
    if (crosshair.hidden || event.ctrlKey || event.altKey || event.metaKey) return;
    const direction = DIRECTIONS[event.key];
    if (direction) move(direction, event.shiftKey ? 1 : STEP);
    else if (event.key === ' ') press(!pressed);
    else if (event.key === 'Enter') {
      press(true);
      press(false);
      // Otherwise it would also press the window's default button.
      event.stopPropagation();
    } else return;
    event.preventDefault();
  });
  return [crosshair, announcement];
}
