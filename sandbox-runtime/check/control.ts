import type { Kind, Props } from '../protocol/props';
import type { SceneNode } from '../protocol/scene';
import { choiceLabels } from './choices';
import * as gestures from './gestures';
import { MenuHandle, rightClickMenuOf } from './menu';
import { labelsIn, shownNodes } from './screen';
import { matches, noun, ordinal, quote, quoteAll, type TextMatch } from './wording';
import type { WindowHandle } from './window';

/** Something in a window. It always shows the present state, and it can do only what a person can. */
export class Control {
  /** @internal */
  constructor(
    /** @internal */
    readonly window: WindowHandle,
    /** @internal */
    readonly node: SceneNode,
  ) {}

  get kind(): Kind {
    return this.node.kind;
  }

  /** Its own words, or else those of the text beside or above it. */
  get label(): string {
    return this.node.props.text ?? labelsIn(this.window.session.scene, this.window.node)(this.node);
  }

  /** What it shows: the contents of a field, or the words of a text or a button. */
  get text(): string {
    return this.node.props.value ?? this.node.props.text ?? '';
  }

  get enabled(): boolean {
    return !this.node.props.disabled;
  }

  get visible(): boolean {
    return this.window.isOpen && shownNodes(this.window.session.scene, this.window.node).includes(this.node);
  }

  get focused(): boolean {
    return this.window.node.props.focus === this.node.id;
  }

  /** Of a checkbox or a radio button. */
  get checked(): boolean {
    return this.node.props.checked ?? false;
  }

  /** The choices of a list, a combo box or a tab group. */
  get items(): string[] {
    return choiceLabels(this.window.session.scene, this.node).filter((label) => label !== undefined);
  }

  /** The labels of the chosen items. */
  get selected(): string[] {
    const labels = choiceLabels(this.window.session.scene, this.node);
    return (this.node.props.selected ?? []).flatMap((index) => labels[index] ?? []);
  }

  /** Where a slider or a progress bar stands. */
  get position(): number {
    return this.node.props.position ?? 0;
  }

  /** The lowest and the highest value of a slider or a progress bar. */
  get range(): [min: number, max: number] {
    const ends = this.node.props.range ?? [0, 0];
    return [Math.min(...ends), Math.max(...ends)];
  }

  /** All that the view knows about it: `color`, `background`, `font`, `tooltip` and so on. */
  get looks(): Readonly<Omit<Props, 'key'>> {
    return this.node.props;
  }

  /** How messages refer to it. */
  get name(): string {
    const label = this.label.trim().replace(/\s*:$/, '');
    if (label) return this.kind === 'button' ? label : `the ${noun(this.kind)} ${quote(label)}`;
    const alike = this.window.all(this.kind).map(({ node }) => node);
    return alike.length > 1
      ? `the ${ordinal(alike.indexOf(this.node) + 1)} ${noun(this.kind)}`
      : `the ${noun(this.kind)}`;
  }

  async click(): Promise<void> {
    const verb = this.kind === 'button' ? 'pressing' : 'clicking';
    await this.perform(`${verb} ${this.name}`, () => gestures.click(this.window.session, this.node));
  }

  /** Double-clicks the control, or the item in it that has this label. */
  async doubleClick(item?: TextMatch): Promise<void> {
    const { session } = this.window;
    if (item === undefined)
      return this.perform(`double-clicking ${this.name}`, () => gestures.doubleClick(session, this.node));
    const index = this.indexOf(item);
    await this.perform(`double-clicking ${quote(item)} in ${this.name}`, () =>
      gestures.activate(session, this.node, index),
    );
  }

  /** Presses the right mouse button. To choose from the menu that this opens, use `rightClickMenu`. */
  async rightClick(): Promise<void> {
    await this.perform(`right-clicking ${this.name}`, () => gestures.rightClick(this.window.session, this.node));
  }

  /** Moves the pointer onto it, or with `false` off it again. */
  async hover(over = true): Promise<void> {
    await this.perform(`moving the pointer ${over ? 'onto' : 'off'} ${this.name}`, () =>
      gestures.hover(this.window.session, this.node, over),
    );
  }

  /** The menu that a right click on it opens, which may be the window's. */
  rightClickMenu(): MenuHandle {
    const place = rightClickMenuOf(this.window.session.scene, this.window.node, this.node);
    if (!place) return this.window.story.fail(`${this.name} to have a right-click menu`, 'it has none');
    return new MenuHandle(this.window, place, 'the right-click menu', (deed, gesture) => this.perform(deed, gesture));
  }

  /** @internal Of a menu bar or a button menu. */
  menu(): MenuHandle {
    const name = this.kind === 'menu' ? 'the menu bar' : this.name;
    const place = { node: this.node, context: false };
    return new MenuHandle(this.window, place, name, (deed, gesture) => this.perform(deed, gesture));
  }

  /** Types after the text that is there, one keystroke at a time. */
  async type(text: string): Promise<void> {
    this.expectEditable();
    await this.perform(`typing ${quote(text)} into ${this.name}`, () =>
      gestures.type(this.window.session, this.node, text),
    );
  }

  /** Deletes the text that is there, then types. */
  async fill(text: string): Promise<void> {
    this.expectEditable();
    await this.perform(text ? `entering ${quote(text)} in ${this.name}` : `emptying ${this.name}`, async () => {
      await gestures.clear(this.window.session, this.node);
      await gestures.type(this.window.session, this.node, text);
    });
  }

  /** Presses a key here, by its DOM name: `'Enter'`, `'a'`, `'Ctrl+s'`. */
  async press(shortcut: string): Promise<void> {
    await this.perform(`pressing the ${shortcut} key in ${this.name}`, async () => {
      await gestures.focus(this.window.session, this.node);
      await gestures.press(this.window.session, this.node, ...gestures.parseShortcut(shortcut));
    });
  }

  /** Clicks the item, row or tab with this label, or at this position from 0. `add` holds Ctrl, and `extend` holds Shift. */
  async select(item: TextMatch | number, how: { add?: boolean; extend?: boolean } = {}): Promise<void> {
    const index = this.indexOf(item);
    const { scene } = this.window.session;
    const label = quote(choiceLabels(scene, this.node)[index] ?? '');
    if (scene.rows(this.node).flat()[index]?.props.disabled)
      this.window.story.fail(`to open the tab ${label}`, 'it is disabled');
    await this.perform(`choosing ${label} in ${this.name}`, () =>
      gestures.select(this.window.session, this.node, index, how),
    );
  }

  /** Keeps a button down for so many milliseconds. */
  async hold(ms: number): Promise<void> {
    await this.perform(`holding ${this.name} down for ${ms} ms`, () =>
      gestures.hold(this.window.session, this.node, ms),
    );
  }

  /** Moves a slider in one go. */
  async slide(to: number): Promise<void> {
    const [min, max] = this.range;
    if (to < min || to > max) this.window.story.fail(`${this.name} to reach ${to}`, `it goes from ${min} to ${max}`);
    await this.perform(`moving ${this.name} to ${to}`, async () => {
      await gestures.focus(this.window.session, this.node);
      await gestures.act(this.window.session, { type: 'slide', id: this.node.id, to });
    });
  }

  /** Clicks a spinner's up arrow (`1`) or down arrow (`-1`). */
  async spin(by: 1 | -1): Promise<void> {
    await this.perform(`clicking the ${by > 0 ? 'up' : 'down'} arrow of ${this.name}`, async () => {
      await gestures.focus(this.window.session, this.node);
      await gestures.act(this.window.session, { type: 'spin', id: this.node.id, by });
    });
  }

  expectText(wanted: TextMatch): void {
    if (matches(this.text, wanted)) return;
    const subject = this.node.props.value === undefined ? `the ${noun(this.kind)}` : this.name;
    this.window.story.fail(
      wanted === '' ? `${subject} to be empty` : `${subject} to show ${quote(wanted)}`,
      this.text === '' ? 'it is empty' : `it shows ${quote(this.text)}`,
    );
  }

  expectItems(wanted: readonly string[]): void {
    const { items } = this;
    if (items.length === wanted.length && items.every((item, index) => matches(item, wanted[index] ?? ''))) return;
    this.window.story.fail(`${this.name} to list ${quoteAll(wanted)}`, `it lists ${quoteAll(items)}`);
  }

  /** Expects exactly these items, rows or tabs to be chosen. With no arguments, expects none to be. */
  expectSelected(...wanted: TextMatch[]): void {
    const { selected } = this;
    if (selected.length === wanted.length && wanted.every((one, index) => matches(selected[index] ?? '', one))) return;
    this.window.story.fail(
      `${quoteAll(wanted)} to be chosen in ${this.name}`,
      `${quoteAll(selected)} ${selected.length > 1 ? 'are' : 'is'}`,
    );
  }

  /** Of a checkbox or a radio button. */
  expectChecked(wanted = true): void {
    if (this.checked === wanted) return;
    const word = this.kind === 'radio' ? 'chosen' : 'ticked';
    this.window.story.fail(`${this.name} ${wanted ? 'to be' : 'not to be'} ${word}`, wanted ? 'it is not' : 'it is');
  }

  /** Of a slider or a progress bar. */
  expectPosition(wanted: number): void {
    if (this.position !== wanted)
      this.window.story.fail(`${this.name} to stand at ${wanted}`, `it is at ${this.position}`);
  }

  expectFocused(): void {
    if (this.focused) return;
    const other = this.window.all().find(({ focused }) => focused);
    this.window.story.fail(
      `the keyboard to be in ${this.name}`,
      other ? `it is in ${other.name}` : 'it is in no control',
    );
  }

  expectEnabled(wanted = true): void {
    const word = (enabled: boolean): string => (enabled ? 'enabled' : 'disabled');
    if (this.enabled !== wanted)
      this.window.story.fail(`${this.name} to be ${word(wanted)}`, `it is ${word(this.enabled)}`);
  }

  /** @internal Fails unless a person could use the control now. */
  async perform(deed: string, gesture: () => Promise<void>): Promise<void> {
    const { story, session } = this.window;
    this.window.expectUsable();
    if (!this.visible) story.fail(`to see ${this.name}`, 'it is hidden');
    this.expectEnabled();
    await story.perform(session, deed, this.node.id, gesture);
  }

  /** @internal */
  protected indexOf(item: TextMatch | number): number {
    if (typeof item === 'number') {
      if (choiceLabels(this.window.session.scene, this.node)[item] !== undefined) return item;
      this.window.story.fail(`${this.name} to have an item ${item + 1}`, `it offers ${quoteAll(this.items)}`);
    }
    const labels = choiceLabels(this.window.session.scene, this.node);
    const index = labels.findIndex((label) => label !== undefined && matches(label, item));
    if (index < 0) this.window.story.fail(`${this.name} to offer ${quote(item)}`, `it offers ${quoteAll(this.items)}`);
    return index;
  }

  /** @internal */
  private expectEditable(): void {
    if (!gestures.isEditable(this.node)) this.window.story.fail(`to type into ${this.name}`, 'it cannot be edited');
  }
}
