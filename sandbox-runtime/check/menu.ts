import { entriesUnder, type MenuEntry, TOP } from '../protocol/menus';
import type { Scene, SceneNode } from '../protocol/scene';
import * as gestures from './gestures';
import { ancestry } from './screen';
import type { Session } from './session';
import type { WindowHandle } from './window';
import { matchesLabel, quote, quoteAll, type TextMatch } from './wording';

/** @internal A node's own `menu`, or its `contextMenu`. */
export interface MenuPlace {
  node: SceneNode;
  context: boolean;
}

/** @internal The menu that a right click on `node` opens: its own, or that of the nearest thing around it. */
export function rightClickMenuOf(scene: Scene, window: SceneNode, node: SceneNode): MenuPlace | undefined {
  const owner = [...(ancestry(scene, window).get(node) ?? []), node].findLast(({ props }) => props.contextMenu);
  return owner?.props.contextMenu?.length ? { node: owner, context: true } : undefined;
}

/** @internal Follows labels down a menu, as far as they lead. `offered` is what shows at the point reached. */
export function followPath(
  { node, context }: MenuPlace,
  path: readonly TextMatch[],
): { trail: MenuEntry[]; offered: MenuEntry[] } {
  const items = (context ? node.props.contextMenu : node.props.menu) ?? [];
  const trail: MenuEntry[] = [];
  const offered = (): MenuEntry[] => entriesUnder(items, trail.at(-1)?.index ?? TOP).filter((one) => !one.separator);
  for (const wanted of path) {
    const entry = offered().find(({ label }) => matchesLabel(label, wanted));
    if (!entry) break;
    trail.push(entry);
  }
  return { trail, offered: offered() };
}

/** @internal */
export const labelsOf = (entries: MenuEntry[]): string[] => entries.map(({ label }) => label);

/** @internal */
export async function chooseItem(session: Session, { node, context }: MenuPlace, index: number): Promise<void> {
  if (!context && node.kind === 'buttonMenu') await gestures.focus(session, node);
  await gestures.act(session, { type: 'menu', id: node.id, index, context });
}

/** A menu bar, a button menu or a right-click menu. A path is the labels as they are shown: `'File', 'Open'`. */
export class MenuHandle {
  /** @internal */
  constructor(
    /** @internal */
    private readonly window: WindowHandle,
    /** @internal */
    private readonly place: MenuPlace,
    /** @internal How messages refer to it. */
    private readonly name: string,
    /** @internal Fails unless a person could open the menu now, and does the gesture. */
    private readonly perform: (deed: string, gesture: () => Promise<void>) => Promise<void>,
  ) {}

  /** The labels under a path, without separators. With no path, those at the top. */
  items(...path: TextMatch[]): string[] {
    return labelsOf(this.reach(path).offered);
  }

  has(...path: TextMatch[]): boolean {
    return followPath(this.place, path).trail.length === path.length;
  }

  /** Whether the item, and every submenu on the way to it, can be chosen. */
  isEnabled(...path: TextMatch[]): boolean {
    return this.reach(path).trail.every(({ disabled }) => !disabled);
  }

  /** The underlined letter of an item, in lower case, or `null`. */
  hotKey(...path: TextMatch[]): string | null {
    const entry = this.reach(path).trail.at(-1);
    return entry?.hotKey === undefined ? null : entry.label.charAt(entry.hotKey).toLowerCase();
  }

  async choose(...path: TextMatch[]): Promise<void> {
    const { trail, offered } = this.reach(path);
    const item = trail.at(-1);
    if (!item || item.opensSubmenu)
      return this.window.story.fail(`to choose ${this.describe(trail)}`, `it opens ${quoteAll(labelsOf(offered))}`);
    this.expectEnabled(path);
    await this.perform(`choosing ${this.describe(trail)}`, () =>
      chooseItem(this.window.session, this.place, item.index),
    );
  }

  /** Expects exactly these labels under a path, in this order. Separators do not count. */
  expectItems(path: readonly TextMatch[], wanted: readonly TextMatch[]): void {
    const { trail, offered } = this.reach(path);
    const labels = labelsOf(offered);
    if (labels.length === wanted.length && wanted.every((one, index) => matchesLabel(labels[index] ?? '', one))) return;
    this.window.story.fail(`${this.describe(trail)} to offer ${quoteAll(wanted)}`, `it offers ${quoteAll(labels)}`);
  }

  expectEnabled(path: readonly TextMatch[], wanted = true): void {
    if (this.isEnabled(...path) === wanted) return;
    const [expected, actual] = wanted ? ['enabled', 'disabled'] : ['disabled', 'enabled'];
    this.window.story.fail(`${this.describe(this.reach(path).trail)} to be ${expected}`, `it is ${actual}`);
  }

  expectHotKey(path: readonly TextMatch[], letter: string): void {
    const actual = this.hotKey(...path);
    if (actual === letter.toLowerCase()) return;
    this.window.story.fail(
      `${this.describe(this.reach(path).trail)} to have the hot key ${letter.toUpperCase()}`,
      actual === null ? 'it has none' : `it has ${actual.toUpperCase()}`,
    );
  }

  /** @internal */
  private describe(trail: MenuEntry[]): string {
    return trail.length > 0 ? `${labelsOf(trail).join(' > ')} in ${this.name}` : this.name;
  }

  /** @internal */
  private reach(path: readonly TextMatch[]): ReturnType<typeof followPath> {
    this.window.expectOpen();
    const found = followPath(this.place, path);
    const missing = path[found.trail.length];
    if (missing === undefined) return found;
    return this.window.story.fail(
      `${this.describe(found.trail)} to offer ${quote(missing)}`,
      `it offers ${quoteAll(labelsOf(found.offered))}`,
    );
  }
}
