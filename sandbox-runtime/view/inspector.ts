import type { SceneNode } from '../protocol/scene';
import type { Drawn } from './view-tree';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

export interface InspectorOwner {
  chainAt(target: EventTarget | null): Drawn[];
  /** Every window and element, in reading order. */
  all(): Drawn[];
  mark(drawn: Drawn | undefined): void;
  report(node: SceneNode | null, chosen: boolean): void;
}

/** Lets the user pick a widget with the pointer, Tab or the arrow keys. Returns a function that ends it. */
export function startInspecting(area: HTMLElement, owner: InspectorOwner): () => void {
  const session = new AbortController();
  const options = { signal: session.signal, capture: true };
  let current: Drawn | undefined;

  function pick(drawn: Drawn | undefined, chosen = false): void {
    if (drawn === current && !chosen) return;
    current = drawn;
    owner.mark(drawn);
    owner.report(drawn?.node ?? null, chosen && drawn !== undefined);
  }

  function step(by: number): void {
    const visible = owner.all().filter(({ view }) => view.root.getClientRects().length > 0);
    const index = current ? visible.indexOf(current) + by : 0;
    pick(visible.at(index % visible.length));
  }

  // On the document, so as to hear events before the desktop keeps them from the controls.
  const at = (event: Event): Drawn | undefined => owner.chainAt(event.target)[0];
  document.addEventListener('pointermove', (event) => pick(at(event)), options);
  document.addEventListener('pointerup', (event) => pick(at(event), true), options);
  document.addEventListener('focusin', (event) => pick(at(event)), options);
  document.addEventListener(
    'keydown',
    (event) => {
      const by = STEPS[event.key];
      if (by) step(by);
      else if (event.key === 'Enter' || event.key === ' ') pick(current, true);
      else return;
      event.preventDefault();
      event.stopPropagation();
    },
    options,
  );
  area.classList.add('inspecting');

  return () => {
    session.abort();
    area.classList.remove('inspecting');
    owner.mark(undefined);
  };
}
