import { pixels } from '../common-props';
import { html, setAttribute, setChildren } from '../dom';
import type { Child, ElementFactory } from '../element-view';
import { setVariable } from '../look';
import './pane.css';

const SMALLEST_PX = 16;
const KEY_STEP_PX = 16;
const KEY_MOVES = new Map([
  ['ArrowLeft', -KEY_STEP_PX],
  ['ArrowUp', -KEY_STEP_PX],
  ['ArrowRight', KEY_STEP_PX],
  ['ArrowDown', KEY_STEP_PX],
  ['Home', -Infinity],
  ['End', Infinity],
]);

export const paneView: ElementFactory = ({ node }) => {
  const root = html('div');
  let children: Child[] = [];
  const parts = new WeakMap<Child, HTMLElement>();
  const lengthOf = (part: HTMLElement): number => (node.props.vertical ? part.offsetHeight : part.offsetWidth);

  function partOf(child: Child): HTMLElement {
    const part = parts.get(child) ?? html('div', { class: 'pane-part' }, child.view.root);
    parts.set(child, part);
    return part;
  }

  /** From the first drag on, the parts share the pane's room in proportion, whatever is in them. */
  function resize(before: HTMLElement, after: HTMLElement, wanted: number): void {
    const lengths = new Map(children.map(partOf).map((part) => [part, lengthOf(part)]));
    if (!root.classList.contains('shared')) {
      Object.assign(root.style, { minWidth: pixels(root.offsetWidth), minHeight: pixels(root.offsetHeight) });
    }
    const both = lengthOf(before) + lengthOf(after);
    const length = Math.max(SMALLEST_PX, Math.min(both - SMALLEST_PX, wanted));
    lengths.set(before, length).set(after, both - length);
    for (const [part, share] of lengths) if (share > 0) setVariable(part, 'share', share);
    root.classList.add('shared');
  }

  function barBetween(before: HTMLElement, after: HTMLElement): HTMLElement {
    const { vertical } = node.props;
    const bar = html('div', { class: 'pane-bar', role: 'separator', tabindex: '0', 'aria-label': 'Divider' });
    const along = (event: PointerEvent): number => (vertical ? event.clientY : event.clientX);
    const report = (): void =>
      setAttribute(
        bar,
        'aria-valuenow',
        Math.round((100 * lengthOf(before)) / (lengthOf(before) + lengthOf(after)) || 50),
      );
    let grip = 0;
    setAttribute(bar, 'aria-orientation', vertical ? 'horizontal' : 'vertical');
    setAttribute(bar, 'aria-valuenow', 50);
    bar.addEventListener('focus', report);
    bar.addEventListener('pointerdown', (event) => {
      event.stopPropagation();
      grip = along(event) - lengthOf(before);
      bar.setPointerCapture(event.pointerId);
    });
    bar.addEventListener('pointermove', (event) => {
      if (!bar.hasPointerCapture(event.pointerId)) return;
      resize(before, after, along(event) - grip);
      report();
    });
    bar.addEventListener('keydown', (event) => {
      const move = KEY_MOVES.get(event.key);
      if (move === undefined) return;
      event.preventDefault();
      resize(before, after, lengthOf(before) + move);
      report();
    });
    return bar;
  }

  function draw(): void {
    let before: HTMLElement | undefined;
    const content = children.flatMap((child) => {
      const part = partOf(child);
      part.hidden = child.node.props.hidden === true;
      if (part.hidden) return [part];
      const bars = before ? [barBetween(before, part)] : [];
      before = part;
      return [...bars, part];
    });
    setChildren(root, content);
  }

  return {
    root,
    update({ vertical = false, noHandle = false, handleSize }) {
      root.classList.toggle('upright', vertical);
      root.classList.toggle('no-handle', noHandle);
      setVariable(root, 'bar', pixels(handleSize) || undefined);
    },
    arrange(rows) {
      children = rows.flat();
      draw();
    },
    childChanged: (_, changed) => changed.has('hidden') && draw(),
  };
};
