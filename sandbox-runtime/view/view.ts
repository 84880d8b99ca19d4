import './base.css';
import type { Action } from '../protocol/actions';
import type { Patch } from '../protocol/patches';
import type { NodeId, Point, PropName } from '../protocol/props';
import type { Scene, SceneNode } from '../protocol/scene';
import { Desktop } from './desktop';
import { Echoes } from './echoes';
import type { ElementContext, ElementView, PageServices } from './element-view';
import { startInspecting } from './inspector';
import { listensFor, reportKeyboard, type InputSource } from './keyboard';
import { Measurements } from './measurements';
import { closeMenus } from './menus/popup-menu';
import { RightClickMenus } from './menus/right-click';
import { reportPointer } from './pointer';
import { ELEMENT_VIEWS } from './registry';
import { showTooltips } from './tooltips';
import { ViewTree, windowOf, type Drawn } from './view-tree';

/** A frame that is scrolled out of sight gets no animation frames, and draws after this long instead. */
const UNSEEN_DRAW_MS = 60;
const WINDOW_FRAME = '.title-bar, .window-edge';
const USER_EVENTS = 'pointerdown mousedown click dblclick contextmenu keydown beforeinput paste drop'.split(' ');

export interface ViewOwner {
  readonly page: PageServices;
  /** Gives the number of the message, as the program's `seen` counts. */
  send(action: Action): number;
  inspected(node: SceneNode | null, chosen: boolean): void;
  resized(extent: Point): void;
}

/** The desktop of one program or recording: patches go in, and actions come out. */
export class View {
  readonly root: HTMLElement;
  readonly #owner: ViewOwner;
  readonly #desktop: Desktop;
  readonly #tree: ViewTree;
  readonly #echoes = new Echoes();
  readonly #measurements = new Measurements((action) => this.#send(action));
  readonly #lifetime = new AbortController();
  readonly #hideTooltip: () => void;
  readonly #rightClickMenus: RightClickMenus;
  #frozen = false;
  #stopInspecting?: () => void;
  #marked?: Drawn;
  #cancelDraw?: () => void;

  constructor(owner: ViewOwner) {
    this.#owner = owner;
    this.#desktop = new Desktop({
      send: (action) => this.#send(action),
      resized: (extent) => owner.resized(extent),
      controlOf: (id) => this.#tree.get(id)?.view.control ?? this.#tree.get(id)?.view.root,
    });
    this.root = this.#desktop.root;
    this.#tree = new ViewTree({
      createView: (node) => this.#createView(node),
      created: (drawn) => !drawn.view.bare && this.#measurements.watch(drawn),
      updated: (drawn, changed) => this.#updated(drawn, changed),
      erased: (drawn) => this.#erased(drawn),
    });

    const source: InputSource = {
      area: this.root,
      chainAt: (target) => this.#chainAt(target),
      send: (action) => this.#send(action),
    };
    for (const name of USER_EVENTS) this.root.addEventListener(name, (event) => this.#shield(event), true);
    reportKeyboard(source);
    reportPointer(source);
    this.#hideTooltip = showTooltips(source);
    this.#rightClickMenus = new RightClickMenus(source);
    // When the focused control has been hidden or disabled, the keyboard belongs to its window.
    const refocus = ({ target }: Event): void => void (target === document.body && this.focus());
    document.addEventListener('keydown', refocus, { signal: this.#lifetime.signal });
  }

  get scene(): Scene {
    return this.#tree.scene;
  }

  get nodeCount(): number {
    return this.#tree.scene.nodes.size;
  }

  /** Everything that arrives before the next paint is drawn in one go. */
  apply(patches: readonly Patch[], seen = 0): void {
    this.#tree.apply(patches);
    this.#echoes.answered(seen);
    this.#drawSoon();
  }

  /** The program has dealt with `seen` messages, and has nothing more to change. */
  idle(seen: number): void {
    this.#echoes.answered(seen);
    if (this.#echoes.pending) this.#drawSoon();
  }

  draw(): void {
    this.#cancelDraw?.();
    this.#cancelDraw = undefined;
    this.#echoes.settle(this.#tree);
    this.#tree.draw();
    this.#desktop.settle();
  }

  /** No program is listening any more. Windows can still be read, scrolled and moved, but not used. */
  freeze(): void {
    this.#frozen = true;
    this.#echoes.answered(Infinity);
    this.draw();
    closeMenus();
    this.root.classList.add('frozen');
    for (const content of this.root.querySelectorAll('.window-content')) {
      content.setAttribute('role', 'group');
      content.setAttribute('aria-disabled', 'true');
    }
  }

  setBusy(busy: boolean): void {
    this.root.classList.toggle('busy', busy);
  }

  focus(): void {
    this.#desktop.focus();
  }

  listensForKeys(target: EventTarget | null): boolean {
    return !this.#frozen && this.#chainAt(target).some((drawn) => listensFor(drawn, 'key'));
  }

  /** Rings a node, and scrolls to it. */
  mark(id: NodeId): void {
    this.#mark(this.#tree.get(id));
    if (this.#marked) this.#desktop.reveal(this.#marked.view.root);
  }

  setInspecting(on: boolean): void {
    this.#stopInspecting?.();
    this.#stopInspecting = undefined;
    if (!on) return;
    const withDescendants = (drawn?: Drawn): Drawn[] =>
      drawn ? [drawn, ...drawn.children.flatMap(withDescendants)] : [];
    this.#stopInspecting = startInspecting(this.root, {
      chainAt: (target) => this.#tree.chainAt(target),
      all: () => this.#tree.scene.windows().flatMap(({ id }) => withDescendants(this.#tree.get(id))),
      mark: (drawn) => this.#mark(drawn),
      report: (node, chosen) => this.#owner.inspected(node, chosen),
    });
  }

  dispose(): void {
    this.#frozen = true;
    this.#lifetime.abort();
    this.#cancelDraw?.();
    this.setInspecting(false);
    this.#tree.eraseAll();
    this.#desktop.dispose();
  }

  #drawSoon(): void {
    if (this.#cancelDraw) return;
    const frame = requestAnimationFrame(() => this.draw());
    const timer = setTimeout(() => this.draw(), UNSEEN_DRAW_MS);
    this.#cancelDraw = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }

  #send(action: Action): void {
    const isMeasurement = action.type === 'geometry' || action.type === 'sizes';
    const drawn = this.#tree.get(action.id);
    if (!drawn || this.#frozen || (this.#stopInspecting && !isMeasurement)) return;
    this.#echoes.sent(action, this.#owner.send(action), windowOf(drawn).node.id);
  }

  /** Title bars and open menus belong to the desktop, so the program does not hear what happens in them. */
  #chainAt(target: EventTarget | null): Drawn[] {
    const isChrome = target instanceof Element && target.closest(`${WINDOW_FRAME}, [role=menubar], [popover]`);
    return isChrome ? [] : this.#tree.chainAt(target);
  }

  #shield(event: Event): void {
    if (!this.#frozen && !this.#stopInspecting) return;
    if (!(event.target instanceof Element) || !event.target.closest('.window') || event.target.closest(WINDOW_FRAME))
      return;
    event.stopPropagation();
    const isBrowsing = event instanceof KeyboardEvent && /^(Tab|F\d+)$/.test(event.key);
    const isShortcut = event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey);
    if (!isBrowsing && !isShortcut) event.preventDefault();
  }

  #createView(node: SceneNode): ElementView | undefined {
    const context: ElementContext = {
      node,
      page: this.#owner.page,
      send: (action) => this.#send({ ...action, id: node.id }),
      find: (id) => this.#tree.scene.nodes.get(id),
    };
    return node.kind === 'window' ? this.#desktop.open(context) : ELEMENT_VIEWS[node.kind]?.(context);
  }

  #updated(drawn: Drawn, changed: ReadonlySet<PropName>): void {
    const { node, view, parent } = drawn;
    if (!parent) this.#desktop.changed(node.id, changed);
    if (changed.has('contextMenu')) this.#rightClickMenus.changed(drawn);
    if (changed.has('tooltip') || changed.has('hidden')) this.#hideTooltip();
    if (!parent || !changed.has('listens')) return;
    view.root.classList.toggle('listening', listensFor(drawn, 'down') || listensFor(drawn, 'drag'));
    view.root.style.touchAction = listensFor(drawn, 'drag') ? 'none' : '';
  }

  #erased(drawn: Drawn): void {
    this.#rightClickMenus.erased(drawn);
    this.#measurements.forget(drawn);
    if (drawn.parent) return;
    this.#desktop.close(drawn.node.id);
    this.#hideTooltip();
  }

  #mark(drawn: Drawn | undefined): void {
    this.#marked?.view.root.classList.remove('marked');
    this.#marked = drawn;
    drawn?.view.root.classList.add('marked');
  }
}
