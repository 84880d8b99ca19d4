import type { Point } from '../protocol/props';

/** A press that moves less than this, in pixels, is still a click. */
const SLACK = 3;
const KEY_STEP = 10;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

/** The step that an arrow key takes in place of a drag. */
export const arrowStep = (event: KeyboardEvent): Point | undefined => ARROWS[event.key];

/** Follows a press of the mouse or a finger until it ends, and tells how far it has come from where it began. */
export function followDrag(press: PointerEvent, handle: Element, moved: (by: Point) => void): void {
  if (press.button !== 0) return;
  const drag = new AbortController();
  const options = { signal: drag.signal, capture: true };
  let dragging = false;
  addEventListener(
    'pointermove',
    (event) => {
      if (event.pointerId !== press.pointerId) return;
      const by: Point = [event.clientX - press.clientX, event.clientY - press.clientY];
      if (!dragging && Math.hypot(...by) < SLACK) return;
      if (!dragging && handle.isConnected) handle.setPointerCapture(event.pointerId);
      dragging = true;
      moved(by);
    },
    options,
  );
  addEventListener('pointerup', () => drag.abort(), options);
  addEventListener('pointercancel', () => drag.abort(), options);
}
