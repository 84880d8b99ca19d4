import type { PointerPhase } from '../../protocol/actions';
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
 * A crosshair that does from the keyboard what a mouse does. It appears only when the user comes to `surface` by
 * keyboard, so that a game's arrow keys are left alone after a click.
 */
export function keyboardPointer(surface: HTMLElement, { node, send }: ElementContext): HTMLElement[] {
  const crosshair = html('div', { class: 'crosshair', hidden: '' });
  const announcement = html('div', { class: 'crosshair-position', 'aria-live': 'polite' });
  let at: Point | undefined;
  let pressed = false;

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
    const { origin, scale } = node.props.coordinates ?? { origin: [0, 0], scale: [1, 1] };
    const own = [(x - origin[0]) / scale[0], (y - origin[1]) / scale[1]];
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

  surface.addEventListener('focus', () => surface.matches(':focus-visible') && show());
  surface.addEventListener('blur', hide);
  surface.addEventListener('pointerdown', hide);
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
