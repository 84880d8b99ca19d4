import type { Action } from '../protocol/actions';
import type { NodeId, Point, PropName } from '../protocol/props';
import { html } from './dom';
import type { ElementContext } from './element-view';
import { WindowView } from './elements/window';
import { cascaded, centred, EDGE, inFullView, plus, samePoint, withinReach } from './placement';
import './desktop.css';

interface Placed {
  readonly view: WindowView;
  /** Who chose where it is. The desktop keeps its own choices tidy when the pane changes size. */
  placedBy: 'nobody' | 'desktop' | 'program' | 'user';
  /** As last told to the program. */
  reported?: { size: Point; location: Point; screen: Point };
  /** Where the keyboard goes when the window comes to the front. */
  focus?: HTMLElement | SVGElement;
  /** The user has clicked in it, or moved the keyboard there. */
  visited?: boolean;
}

export interface DesktopOwner {
  send(action: Action): void;
  /** What takes the keyboard for a node. */
  controlOf(id: NodeId): HTMLElement | SVGElement | undefined;
  /** The size that would show every window has changed. */
  resized(extent: Point): void;
}

/** Decides where windows are, which is in front, and which has the keyboard. */
export class Desktop {
  readonly root = html('div', { class: 'desktop', tabindex: '-1' });
  readonly #owner: DesktopOwner;
  /** Oldest first. */
  readonly #windows = new Map<NodeId, Placed>();
  /** Back to front. */
  #stack: Placed[] = [];
  #active?: Placed;
  #unsettled = false;
  #focusMoved = false;
  readonly #observer = new ResizeObserver((entries) => this.#fit(entries.some(({ target }) => target === this.root)));

  constructor(owner: DesktopOwner) {
    this.#owner = owner;
    this.#observer.observe(this.root, { box: 'border-box' });
    this.root.addEventListener('pointerdown', (event) => this.#raiseAt(event.target), true);
    this.root.addEventListener('focusin', (event) => this.#noteFocus(event.target));
    this.root.addEventListener('mousedown', (event) => this.#keepFocus(event));
  }

  open(context: ElementContext): WindowView {
    const view = new WindowView(context, (to) => this.#drag(placed, to));
    const placed: Placed = { view, placedBy: 'nobody' };
    this.#windows.set(context.node.id, placed);
    this.#raise(placed);
    this.root.append(view.root);
    this.#observer.observe(view.root);
    return view;
  }

  changed(id: NodeId, changed: ReadonlySet<PropName>): void {
    const placed = this.#windows.get(id);
    if (!placed) return;
    const { location, stacking, hidden, focus } = placed.view.node.props;
    this.#unsettled = true;
    if (changed.has('location') && location) placed.placedBy = 'program';
    if (changed.has('hidden') && !hidden) this.#raise(placed);
    if (changed.has('stacking') && stacking) {
      if (stacking > 0) this.#raise(placed);
      else this.#lower(placed);
    }
    if (changed.has('focus') && focus !== undefined) {
      placed.focus = undefined;
      this.#focusMoved ||= placed === this.#active;
    }
  }

  close(id: NodeId): void {
    const placed = this.#windows.get(id);
    if (!placed) return;
    this.#windows.delete(id);
    this.#stack = this.#stack.filter((other) => other !== placed);
    this.#observer.unobserve(placed.view.root);
    this.#unsettled = true;
  }

  /** Call after each batch of changes, once the windows have their content. */
  settle(): void {
    if (!this.#unsettled) return;
    this.#restack();
    this.#fit(false);
    // Only a frame that has the keyboard already may move it, so that a starting program never interrupts typing.
    if (this.#focusMoved && document.hasFocus()) this.focus();
    this.#unsettled = this.#focusMoved = false;
  }

  focus(): void {
    const active = this.#active;
    if (!active) return;
    const wanted = active.view.node.props.focus;
    const control = active.focus ?? (wanted === undefined ? undefined : this.#owner.controlOf(wanted));
    if (!control?.contains(document.activeElement)) control?.focus({ preventScroll: true });
    if (!active.view.root.contains(document.activeElement)) active.view.root.focus({ preventScroll: true });
  }

  /** Scrolls the desktop, and not the page around it, until `element` shows. */
  reveal(element: Element): void {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const shortfall = (start: number, end: number, room: number): number =>
      start < 0 ? start - EDGE : Math.max(0, Math.min(start - EDGE, end + EDGE - room));
    this.root.scrollBy(shortfall(left, right, this.root.clientWidth), shortfall(top, bottom, this.root.clientHeight));
  }

  dispose(): void {
    this.#observer.disconnect();
    this.root.remove();
  }

  get #screen(): Point {
    return [this.root.offsetWidth, this.root.offsetHeight];
  }

  #at(target: EventTarget | null): Placed | undefined {
    return this.#stack.find(({ view }) => target instanceof Node && view.root.contains(target));
  }

  #raise(placed: Placed): void {
    this.#stack = [...this.#stack.filter((other) => other !== placed), placed];
    this.#unsettled = true;
  }

  #lower(placed: Placed): void {
    this.#stack = [placed, ...this.#stack.filter((other) => other !== placed)];
  }

  #raiseAt(target: EventTarget | null): void {
    const placed = this.#at(target);
    if (!placed || placed === this.#active) return;
    placed.visited = true;
    this.#raise(placed);
    this.#restack();
    this.#focusMoved = false;
  }

  #noteFocus(target: EventTarget | null): void {
    this.#raiseAt(target);
    const placed = this.#at(target);
    if (
      placed &&
      target instanceof HTMLElement &&
      placed.view.surface.contains(target) &&
      !target.closest('[role^=menu]')
    )
      placed.focus = target;
  }

  /** A click on a title, a window's background or the desktop leaves the caret in its field. */
  #keepFocus(event: MouseEvent): void {
    const { target } = event;
    if (!(target instanceof Element) || !this.#active) return;
    const receiver = target.closest('button, input, select, textarea, label, [tabindex]');
    if (!receiver?.matches('.desktop, .window, .title-bar, .title-button')) return;
    event.preventDefault();
    const isTouch = !matchMedia('(hover: hover)').matches;
    // A tap should not summon the on-screen keyboard.
    if (isTouch) this.#active.view.root.focus({ preventScroll: true });
    else this.focus();
  }

  #restack(): void {
    const shown = [...this.#windows.values()].filter(({ view }) => !view.node.props.hidden);
    const firstUsable = shown.findLastIndex(({ view }) => view.node.props.modal);
    const blocked = new Set(shown.slice(0, Math.max(0, firstUsable)));
    const usable = this.#stack.filter((placed) => shown.includes(placed) && !blocked.has(placed));
    const active = usable.findLast(({ view, visited }) => visited || !view.node.props.passive) ?? usable.at(-1);
    this.#focusMoved ||= active !== this.#active;
    this.#active = active;
    this.#stack.forEach((placed, index) => {
      const { root, node } = placed.view;
      const layer = (blocked.has(placed) ? 0 : 2) + (node.props.keepOnTop ? 1 : 0);
      root.style.zIndex = String(layer * this.#stack.length + index);
      root.inert = blocked.has(placed) || node.props.disabled === true;
      root.classList.toggle('active', placed === active);
    });
  }

  #drag(placed: Placed, to: Point): void {
    placed.placedBy = 'user';
    placed.view.location = withinReach(to, plus(this.#screen, [this.root.scrollLeft, this.root.scrollTop]));
    this.#report(placed, true);
  }

  /** Places new windows, and keeps the others in view as they or the pane change size. */
  #fit(paneResized: boolean): void {
    const screen = this.#screen;
    if (screen[0] === 0 || screen[1] === 0) return;
    let extent: Point = [0, 0];
    let previous: Point | undefined;
    for (const placed of this.#windows.values()) {
      const { view } = placed;
      if (view.node.props.hidden) continue;
      const isNew = !placed.reported;
      if (view.node.props.windowState !== 'maximized') {
        const size = view.outerSize;
        view.location = previous = this.#placeFor(placed, size, previous, paneResized);
        extent = [Math.max(extent[0], size[0] + 2 * EDGE), Math.max(extent[1], size[1] + 2 * EDGE)];
      }
      if (isNew) this.reveal(view.root);
      this.#report(placed, !samePoint(view.location, view.node.props.location));
    }
    this.#owner.resized(extent);
  }

  #placeFor(placed: Placed, size: Point, previous: Point | undefined, paneResized: boolean): Point {
    const screen = this.#screen;
    const { view, placedBy } = placed;
    const { location, offset, modal, noTitlebar } = view.node.props;
    // Programs name places on a whole screen, which the pane is not.
    if (placedBy === 'program') return inFullView(location ?? view.location, size, screen);
    if (placedBy === 'user') return paneResized ? withinReach(view.location, screen) : view.location;
    placed.placedBy = 'desktop';
    if (placedBy === 'desktop' && !paneResized) {
      // A window whose corner is being dragged must not slide away from the pointer.
      return view.surface.matches('.sized') ? view.location : inFullView(view.location, size, screen, EDGE);
    }
    if (previous && !offset && !modal && !noTitlebar) return cascaded(previous, size, screen);
    return inFullView(plus(centred(size, screen), offset ?? [0, 0]), size, screen, EDGE);
  }

  /** A move that the program made itself is not reported back, where it could arrive after the program's next. */
  #report(placed: Placed, withLocation: boolean): void {
    const { view, reported } = placed;
    const now = { size: view.contentSize, location: view.location, screen: this.#screen };
    const moved =
      withLocation && (!samePoint(now.location, reported?.location) || view.node.props.location !== undefined);
    placed.reported = now;
    if (view.node.props.windowState === 'minimized') return;
    if (!moved && samePoint(now.size, reported?.size) && samePoint(now.screen, reported?.screen)) return;
    this.#owner.send({ id: view.node.id, type: 'geometry', ...now, location: moved ? now.location : undefined });
  }
}
