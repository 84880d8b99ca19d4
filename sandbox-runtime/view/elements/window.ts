import type { Point, PropName, Props } from '../../protocol/props';
import type { SceneNode } from '../../protocol/scene';
import { pixels } from '../common-props';
import { html, setAttribute, setChildren } from '../dom';
import { arrowStep, followDrag } from '../dragging';
import type { Child, ElementContext, ElementView } from '../element-view';
import { applyFont } from '../font';
import { applyPalette } from '../palette';
import { plus } from '../placement';
import { layOutRows } from '../rows';
import { createTitleBar, type TitleBar } from '../title-bar';
import './window.css';

const SMALLEST: Point = [120, 40];
/** Dragging one of these uses it, even in a window that can be grabbed anywhere. */
const INTERACTIVE =
  'button, input, select, textarea, label, [tabindex]:not(.desktop, .window, .text, .image), .listening';

/** One window: its title bar, menu bar and rows. The desktop decides where it is and what is in front. */
export class WindowView implements ElementView {
  readonly bare = true;
  readonly node: SceneNode;
  readonly root = html('div', { class: 'window', role: 'dialog', tabindex: '-1' });
  /** All that is below the title bar. */
  readonly surface = html('div', { class: 'window-content' });
  readonly #menus = html('div', { class: 'window-menus' });
  readonly #rows = html('div', { class: 'window-rows' });
  readonly #edges = ['right', 'bottom', 'corner'].map((side) =>
    html('div', { class: 'window-edge', 'data-side': side }),
  );
  readonly #titleBar: TitleBar;
  readonly #dragTo: (location: Point) => void;

  constructor({ node, send }: ElementContext, dragTo: (location: Point) => void) {
    this.node = node;
    this.#dragTo = dragTo;
    this.#titleBar = createTitleBar(node.props, send);
    this.surface.append(this.#menus, this.#rows);
    this.root.append(this.#titleBar.root, this.surface, ...this.#edges);
    this.root.addEventListener('pointerdown', (event) => this.#press(event));
    this.root.addEventListener('keydown', (event) => this.#nudge(event));
  }

  get location(): Point {
    return [this.root.offsetLeft, this.root.offsetTop];
  }

  set location([x, y]: Point) {
    Object.assign(this.root.style, { left: pixels(x), top: pixels(y) });
  }

  get outerSize(): Point {
    return [this.root.offsetWidth, this.root.offsetHeight];
  }

  get contentSize(): Point {
    return [this.surface.offsetWidth, this.surface.offsetHeight];
  }

  update(props: Props, changed: ReadonlySet<PropName>): void {
    const { root, surface } = this;
    if (changed.has('palette') || changed.has('background') || !root.style.colorScheme)
      applyPalette(root, props.palette, props.background);
    if (changed.has('pixelSize') && props.pixelSize) this.#resize(props.pixelSize);
    this.#titleBar.update(props);
    root.setAttribute('aria-label', props.text || 'Untitled window');
    setAttribute(root, 'aria-modal', props.modal || undefined);
    setAttribute(root, 'data-state', props.windowState);
    root.hidden = props.hidden === true;
    root.style.opacity = props.alpha === undefined ? '' : String(props.alpha);
    root.classList.toggle('vanished', props.alpha === 0);
    root.classList.toggle('resizable', props.resizable === true);
    root.classList.toggle('see-through', props.seeThrough === true);
    surface.classList.toggle('grab-anywhere', props.grab === true);
    surface.style.cursor = props.cursor ?? '';
    surface.style.minWidth = pixels(props.minSize?.[0]);
    surface.style.minHeight = pixels(props.minSize?.[1]);
    applyFont(surface, props.font);
    setAttribute(this.#rows, 'data-justify', props.justify);
    this.#rows.style.padding = props.pad?.map(pixels).join(' ') ?? '';
  }

  arrange(rows: Child[][]): void {
    const isMenuBar = ({ node }: Child): boolean => node.kind === 'menu';
    const menuBars = rows.flat().filter(isMenuBar);
    setChildren(
      this.#menus,
      menuBars.map(({ view }) => view.root),
    );
    layOutRows(
      this.#rows,
      rows.map((row) => row.filter((child) => !isMenuBar(child))),
    );
  }

  #resize([width, height]: readonly [number | null, number | null]): void {
    const { style } = this.surface;
    if (width !== null) style.width = pixels(width);
    if (height !== null) style.height = pixels(height);
    this.surface.classList.add('sized');
  }

  #resizeBy(size: Point, by: Point, side = 'corner'): void {
    const [width, height] = plus(size, by);
    this.#resize([
      side === 'bottom' ? null : Math.max(SMALLEST[0], width),
      side === 'right' ? null : Math.max(SMALLEST[1], height),
    ]);
  }

  #press(event: PointerEvent): void {
    const { target } = event;
    if (!(target instanceof Element) || this.node.props.windowState === 'maximized') return;
    const edge = target.closest<HTMLElement>('.window-edge, .sizegrip');
    if (edge) {
      const size = this.contentSize;
      followDrag(event, edge, (by) => this.#resizeBy(size, by, edge.dataset.side));
    } else if (this.#isHandle(target)) {
      const from = this.location;
      followDrag(event, this.root, (by) => this.#dragTo(plus(from, by)));
    }
  }

  #isHandle(target: Element): boolean {
    if (target.closest('[popover]')) return false;
    if (this.#titleBar.root.contains(target)) return !target.closest('button');
    return (
      target.matches('.grab') || (!target.closest(INTERACTIVE) && target.closest('.grab, .grab-anywhere') !== null)
    );
  }

  #nudge(event: KeyboardEvent): void {
    const step = arrowStep(event);
    const { resizable, windowState, grab } = this.node.props;
    if (!step || !(event.target instanceof Element) || windowState === 'maximized') return;
    const onBar = event.target === this.#titleBar.root;
    if (event.target.matches('.sizegrip') || (onBar && event.shiftKey && resizable)) {
      this.#resizeBy(this.contentSize, step);
    } else if (onBar || (grab && event.ctrlKey && event.altKey)) {
      this.#dragTo(plus(this.location, step));
    } else return;
    event.preventDefault();
  }
}
