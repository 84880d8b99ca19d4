import type { Kind, Point, Props } from '../protocol/props';
import type { SceneNode } from '../protocol/scene';
import { Control } from './control';
import { DrawingHandle } from './drawing';
import * as gestures from './gestures';
import { MenuHandle, rightClickMenuOf } from './menu';
import { PlotHandle } from './plot';
import { blockerOf, labelsIn, shownNodes, shownWindows, visualRows } from './screen';
import type { Session } from './session';
import type { Story } from './story';
import { TableHandle, TreeHandle } from './table';
import {
  counted,
  matches,
  matchesLabel,
  noun,
  quote,
  quoteAll,
  sentenceList,
  type TextMatch,
  withArticle,
} from './wording';

/** Picks one control among those of its kind: by label, or by position from 0. Leave it out for the first. */
export type Which = TextMatch | number;

/** One of the program's windows, as a person sees it. A search that finds nothing fails the check. */
export class WindowHandle {
  /** @internal */
  constructor(
    /** @internal */
    readonly story: Story,
    /** @internal */
    readonly session: Session,
    /** @internal */
    readonly node: SceneNode,
  ) {}

  get title(): string {
    return this.node.props.text ?? '';
  }

  /** Whether it is on the screen. */
  get isOpen(): boolean {
    return shownWindows(this.session.scene).includes(this.node);
  }

  /** All that the view knows about it: `palette`, `pixelSize`, `modal` and so on. */
  get looks(): Readonly<Omit<Props, 'key'>> {
    return this.node.props;
  }

  /** The words of every text that is shown, in reading order. */
  get texts(): string[] {
    return this.all().flatMap(({ kind, text }) => (kind === 'text' || kind === 'statusBar' ? text : []));
  }

  /** The controls that are shown, in reading order: of one kind, or all. */
  all(kind?: Kind): Control[] {
    const nodes = shownNodes(this.session.scene, this.node).filter((node) => kind === undefined || node.kind === kind);
    return nodes.map((node) => new Control(this, node));
  }

  /** The controls row by row, as a person would count rows: columns and frames are looked through. */
  rows(): Control[][] {
    return visualRows(this.session.scene, this.node).map((row) => row.map((node) => new Control(this, node)));
  }

  /** Whether `find` would succeed. */
  has(kind: Kind, which: Which = 0): boolean {
    return this.search(kind, which) !== undefined;
  }

  find(kind: Kind, which: Which = 0): Control {
    this.expectOpen();
    const found = this.search(kind, which);
    if (found) return found;
    const alike = this.all(kind);
    const name = noun(kind);
    if (typeof which === 'number') {
      this.story.fail(
        which === 0 ? withArticle(name) : `at least ${counted(which + 1, name)}`,
        `the window has ${counted(alike.length, name)}`,
      );
    }
    const labels = alike.map(({ label }) => label).filter((label) => label !== '');
    return this.story.fail(
      `${withArticle(name)} ${kind === 'text' ? 'that says' : 'labelled'} ${quote(which)}`,
      `the window has ${labels.length > 0 ? `only ${quoteAll(labels)}` : alike.length > 0 ? 'none with a label' : counted(0, name)}`,
    );
  }

  button(which?: Which): Control {
    return this.find('button', which);
  }

  text(which?: Which): Control {
    return this.find('text', which);
  }

  input(which?: Which): Control {
    return this.find('input', which);
  }

  slider(which?: Which): Control {
    return this.find('slider', which);
  }

  listbox(which?: Which): Control {
    return this.find('listbox', which);
  }

  /** A Multiline or an Output. */
  multiline(which?: Which): Control {
    return this.find('multiline', which);
  }

  checkbox(which?: Which): Control {
    return this.find('checkbox', which);
  }

  radio(which?: Which): Control {
    return this.find('radio', which);
  }

  combo(which?: Which): Control {
    return this.find('combo', which);
  }

  optionMenu(which?: Which): Control {
    return this.find('optionMenu', which);
  }

  spin(which?: Which): Control {
    return this.find('spin', which);
  }

  progressBar(which?: Which): Control {
    return this.find('progressBar', which);
  }

  statusBar(which?: Which): Control {
    return this.find('statusBar', which);
  }

  tabGroup(which?: Which): Control {
    return this.find('tabGroup', which);
  }

  table(which?: Which): TableHandle {
    return new TableHandle(this, this.find('table', which).node);
  }

  tree(which?: Which): TreeHandle {
    return new TreeHandle(this, this.find('tree', which).node);
  }

  menuBar(): MenuHandle {
    this.expectOpen();
    return this.all('menu')[0]?.menu() ?? this.story.fail('a menu bar', 'the window has none');
  }

  buttonMenu(which?: Which): MenuHandle {
    return this.find('buttonMenu', which).menu();
  }

  /** The menu that a right click on the window's background opens. */
  rightClickMenu(): MenuHandle {
    const place = rightClickMenuOf(this.session.scene, this.node, this.node);
    if (!place) this.story.fail('the window to have a right-click menu', 'it has none');
    return new MenuHandle(this, place, 'the right-click menu', (deed, gesture) => this.perform(deed, gesture));
  }

  /** Drags the window, so that its top left corner is at `x`, `y`. */
  async moveTo(x: number, y: number): Promise<void> {
    const { noTitlebar, grab } = this.node.props;
    if (noTitlebar && !grab && !this.all().some(({ looks }) => looks.grab))
      this.story.fail('to drag the window', 'it has no title bar, and cannot be grabbed');
    await this.perform(`moving the window to ${x}, ${y}`, () => this.reportGeometry({ location: [x, y] }));
  }

  /** Drags the window's corner, until it is so many pixels wide and high. */
  async resize(width: number, height: number): Promise<void> {
    const { resizable, minSize: [leastWidth, leastHeight] = [0, 0] } = this.node.props;
    if (!resizable && !this.has('sizegrip')) this.story.fail('to resize the window', 'it is not resizable');
    const size: Point = [Math.max(width, leastWidth), Math.max(height, leastHeight)];
    await this.perform(`resizing the window to ${width} by ${height}`, () => this.reportGeometry({ size }));
  }

  graph(which?: Which): DrawingHandle {
    return new DrawingHandle(this, this.find('graph', which).node);
  }

  canvas(which?: Which): DrawingHandle {
    return new DrawingHandle(this, this.find('canvas', which).node);
  }

  /** The plot on a canvas. */
  plot(which?: Which): PlotHandle {
    const { node } = this.find('canvas', which);
    if (!node.props.plot) this.story.fail('a plot on the canvas', 'there is none: addPlot puts one there');
    return new PlotHandle(this, node);
  }

  /** Presses the button with this label. */
  async click(label: TextMatch): Promise<void> {
    await this.button(label).click();
  }

  /** Presses a key wherever the keyboard is, by its DOM name: `'Escape'`, `'ArrowLeft'`, `'Ctrl+s'`. */
  async press(shortcut: string): Promise<void> {
    this.expectUsable();
    const target = this.all().find((control) => control.focused && control.enabled)?.node ?? this.node;
    await this.story.perform(this.session, `pressing the ${shortcut} key`, target.id, () =>
      gestures.press(this.session, target, ...gestures.parseShortcut(shortcut)),
    );
  }

  /** Presses the X in the title bar. */
  async close(): Promise<void> {
    this.expectUsable();
    if (this.node.props.unclosable) this.story.fail('to close the window with its X', 'it has no X that works');
    const subject = shownWindows(this.session.scene).length > 1 ? quote(this.title) : 'the window';
    await this.story.perform(this.session, `closing ${subject} with its X`, this.node.id, () =>
      gestures.act(this.session, { type: 'close', id: this.node.id }),
    );
  }

  expectTitle(wanted: TextMatch): void {
    if (!matches(this.title, wanted))
      this.story.fail(`the title ${quote(wanted)}`, `the title is ${quote(this.title)}`);
  }

  /** Expects some text in the window to say this. */
  expectText(wanted: TextMatch): void {
    this.expectOpen();
    const shown = this.texts.filter((text) => text.trim() !== '');
    if (shown.some((text) => matches(text, wanted))) return;
    this.story.fail(
      `the window to show ${quote(wanted)}`,
      `it shows ${shown.length > 0 ? quoteAll(shown) : 'no text'}`,
    );
  }

  /** Expects row `row`, counted from 1, to hold so many controls of a kind, or ones with exactly these labels. */
  expectRow(row: number, kind: Kind, wanted: number | readonly TextMatch[] = 1): void {
    this.expectOpen();
    const all = this.rows()[row - 1];
    const alike = all?.filter((control) => control.kind === kind) ?? [];
    const right =
      typeof wanted === 'number'
        ? alike.length === wanted
        : alike.length === wanted.length && alike.every(({ label }, index) => matchesLabel(label, wanted[index] ?? ''));
    if (right) return;
    const name = noun(kind);
    const expected =
      typeof wanted === 'number'
        ? counted(wanted, name)
        : `the ${name}${wanted.length > 1 ? 's' : ''} ${quoteAll(wanted)}`;
    this.story.fail(
      `row ${row} to hold ${expected}`,
      all ? `it holds ${describeRow(all)}` : `the window has ${counted(this.rows().length, 'row')}`,
    );
  }

  expectOpen(): void {
    if (!this.isOpen) this.story.fail(`the window ${quote(this.title)} to be open`, 'it has gone');
  }

  expectClosed(): void {
    if (this.isOpen) this.story.fail(`the window ${quote(this.title)} to close`, 'it is still open');
  }

  /** @internal */
  expectUsable(): void {
    this.expectOpen();
    const { disabled, windowState, alpha } = this.node.props;
    const trouble = disabled ? 'disabled' : windowState === 'minimized' ? 'minimized' : alpha === 0 && 'invisible';
    if (trouble) this.story.fail(`to use the window ${quote(this.title)}`, `it is ${trouble}`);
    const blocker = blockerOf(this.session.scene, this.node);
    if (blocker)
      this.story.fail(`to use the window ${quote(this.title)}`, `${quote(blocker.props.text ?? '')} is in the way`);
    if (this.session.state.is === 'waiting') return;
    this.story.fail(
      'the program to wait for the user',
      'it has ended and left its window open: a loop or an await may be missing',
    );
  }

  /** @internal */
  private async perform(deed: string, gesture: () => Promise<void>): Promise<void> {
    this.expectUsable();
    await this.story.perform(this.session, deed, this.node.id, gesture);
  }

  /** @internal */
  private reportGeometry(change: { size: Point } | { location: Point }): Promise<void> {
    return gestures.act(this.session, { type: 'geometry', id: this.node.id, ...change, byUser: true });
  }

  /** @internal */
  private search(kind: Kind, which: Which): Control | undefined {
    const alike = this.all(kind);
    if (typeof which === 'number') return alike[which];
    const labelOf = labelsIn(this.session.scene, this.node);
    return alike.find(({ node }) => matchesLabel(labelOf(node), which));
  }
}

function describeRow(controls: Control[]): string {
  const kinds = [...new Set(controls.map(({ kind }) => kind))];
  return sentenceList(
    kinds.map((kind) => {
      const alike = controls.filter((control) => control.kind === kind);
      const words = alike.flatMap(({ node }) => node.props.text || []);
      return `${counted(alike.length, noun(kind))}${words.length > 0 ? ` (${quoteAll(words)})` : ''}`;
    }),
  );
}
