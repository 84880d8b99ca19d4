import type { PointerPhase } from '../protocol/actions';
import { listensFor, modifiersOf, type InputSource } from './keyboard';
import type { Drawn } from './view-tree';

/** Reports clicks on `clickable` elements, and the pointer phases that a node `listens` for. */
export function reportPointer({ area, chainAt, send }: InputSource): void {
  /** A drag belongs to where it began, wherever the pointer goes. */
  let press: { chain: Drawn[]; button: number; pointerId: number } | undefined;

  function report(
    chain: Drawn[],
    phase: PointerPhase,
    event: MouseEvent,
    extra: { button?: number; delta?: number } = {},
  ): void {
    for (const drawn of chain) {
      if (!listensFor(drawn, phase) || drawn.node.props.disabled) continue;
      const surface = drawn.view.surface ?? drawn.view.root;
      const { left, top } = surface.getBoundingClientRect();
      const x = Math.round(event.clientX - left - surface.clientLeft);
      const y = Math.round(event.clientY - top - surface.clientTop);
      send({ id: drawn.node.id, type: 'pointer', phase, at: [x, y], ...extra, ...modifiersOf(event) });
    }
  }

  area.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary) return;
    press = { chain: chainAt(event.target), button: event.button + 1, pointerId: event.pointerId };
    report(press.chain, 'down', event, { button: press.button });
  });

  area.addEventListener('pointermove', (event) => {
    if (press && event.buttons === 0) release(event);
    if (press?.pointerId === event.pointerId) report(press.chain, 'drag', event, { button: press.button });
    else report(chainAt(event.target), 'move', event);
  });

  function release(event: PointerEvent): void {
    if (press?.pointerId !== event.pointerId) return;
    report(press.chain, 'up', event, { button: press.button });
    press = undefined;
  }
  area.addEventListener('pointerup', release);
  area.addEventListener('pointercancel', release);

  area.addEventListener('dblclick', (event) => report(chainAt(event.target), 'double', event, { button: 1 }));

  for (const [name, phase] of [
    ['pointerover', 'enter'],
    ['pointerout', 'leave'],
  ] as const) {
    area.addEventListener(name, (event) => {
      const stillWithin = chainAt(event.relatedTarget);
      const crossed = chainAt(event.target).filter((drawn) => !stillWithin.includes(drawn));
      report(crossed, phase, event);
    });
  }

  area.addEventListener(
    'wheel',
    (event) => {
      const chain = chainAt(event.target);
      if (event.deltaY === 0 || !chain.some((drawn) => listensFor(drawn, 'wheel'))) return;
      event.preventDefault();
      report(chain, 'wheel', event, { delta: Math.sign(event.deltaY) });
    },
    { passive: false },
  );

  function click(event: Event): void {
    const [target] = chainAt(event.target).filter(({ view }) => !view.bare);
    if (!target?.node.props.clickable || target.node.props.disabled) return;
    if (event instanceof KeyboardEvent) event.preventDefault();
    send({ id: target.node.id, type: 'click' });
  }
  area.addEventListener('click', click);
  area.addEventListener('keydown', (event) => {
    const isPlainElement = !chainAt(event.target)[0]?.view.control;
    if (isPlainElement && (event.key === 'Enter' || event.key === ' ')) click(event);
  });
}
