import type { Action, Modifiers, PointerPhase } from '../protocol/actions';
import type { Kind, Point } from '../protocol/props';
import type { SceneNode } from '../protocol/scene';
import { movementFor, openingActions } from './choices';
import { ancestry, shownNodes, shownWindows } from './screen';
import type { Session } from './session';

// Each gesture sends the actions that the view sends for it, one at a time, waiting for the program after each.

const EDITABLE: Kind[] = ['input', 'multiline', 'combo', 'spin'];
const TOGGLED_BY_SPACE: Kind[] = ['button', 'checkbox', 'radio'];
const NEVER_FOCUSED: Kind[] = ['window', 'text', 'image', 'column', 'frame', 'progressBar', 'statusBar'];
const TAB_STOPS: Kind[] = [
  ...EDITABLE,
  ...TOGGLED_BY_SPACE,
  'optionMenu',
  'buttonMenu',
  'slider',
  'listbox',
  'table',
  'tree',
  'tabGroup',
];

export const act = (session: Session, action: Action): Promise<void> => session.send({ type: 'action', action });

export const isEditable = (node: SceneNode): boolean => EDITABLE.includes(node.kind) && !node.props.readonly;

export async function focus(session: Session, node: SceneNode): Promise<void> {
  const hasFocus = session.scene.windows().some((window) => window.props.focus === node.id);
  if (!hasFocus && !NEVER_FOCUSED.includes(node.kind)) await act(session, { type: 'focus', id: node.id });
}

/** `node` and all around it, innermost first, as far as they listen for `what`. */
function listeners({ scene }: Session, node: SceneNode, what: string): SceneNode[] {
  const listens = ({ props }: SceneNode): boolean => props.listens?.includes(what) ?? false;
  if (![...scene.nodes.values()].some(listens)) return [];
  const around = scene.windows().flatMap((window) => ancestry(scene, window).get(node) ?? []);
  return [node, ...around.reverse()].filter(listens);
}

/** The pointer is at the middle of what has a size in pixels, and else at its corner. */
export async function point(
  session: Session,
  node: SceneNode,
  phase: PointerPhase,
  button?: number,
  at?: Point,
): Promise<void> {
  const isCrossing = phase === 'enter' || phase === 'leave';
  for (const { id, props } of listeners(session, node, phase)) {
    const [width, height] = props.pixelSize ?? [];
    if (isCrossing && id !== node.id) continue;
    await act(session, { type: 'pointer', id, phase, button, at: at ?? [(width ?? 0) / 2, (height ?? 0) / 2] });
  }
}

export async function click(session: Session, node: SceneNode): Promise<void> {
  await point(session, node, 'down', 1);
  await focus(session, node);
  await point(session, node, 'up', 1);
  await act(session, { type: 'click', id: node.id });
}

export async function doubleClick(session: Session, node: SceneNode): Promise<void> {
  await click(session, node);
  await click(session, node);
  await point(session, node, 'double', 1);
}

export async function rightClick(session: Session, node: SceneNode): Promise<void> {
  await point(session, node, 'down', 3);
  await point(session, node, 'up', 3);
}

export async function hover(session: Session, node: SceneNode, over: boolean): Promise<void> {
  await point(session, node, over ? 'enter' : 'leave');
  if (over) await point(session, node, 'move');
}

/** What a key does to a field whose caret is at the end, or `undefined` if it leaves the text alone. */
function edited(node: SceneNode, key: string, shift = false): string | undefined {
  const text = node.props.value ?? '';
  if (key === 'Backspace') return text === '' ? undefined : [...text].slice(0, -1).join('');
  if (key === 'Enter')
    return node.kind === 'multiline' && (shift || !node.props.enterSubmits) ? `${text}\n` : undefined;
  return [...key].length === 1 ? text + key : undefined;
}

/** Moves the keyboard on to the next control, or back. A group of radio buttons is one stop: its choice, or its first. */
async function tab(session: Session, from: SceneNode, backwards = false): Promise<void> {
  const { scene } = session;
  const window = shownWindows(scene).find((one) => ancestry(scene, one).has(from));
  const usable = (window ? shownNodes(scene, window) : []).filter(
    ({ kind, props }) => TAB_STOPS.includes(kind) && !props.disabled,
  );
  const stops = usable.filter((node) => {
    if (node.kind !== 'radio' || node === from) return true;
    const group = usable.filter(({ props }) => props.group === node.props.group);
    return !group.includes(from) && node === (group.find(({ props }) => props.checked) ?? group[0]);
  });
  if (backwards) stops.reverse();
  const next = stops[(stops.indexOf(from) + 1) % stops.length];
  if (next) await focus(session, next);
}

/** One keystroke, to a control or to a window that has none in focus. */
export async function press(session: Session, node: SceneNode, key: string, modifiers: Modifiers = {}): Promise<void> {
  const { id } = node;
  const plain = !modifiers.ctrl && !modifiers.alt;
  const text = plain && isEditable(node) ? edited(node, key, modifiers.shift) : undefined;
  if (text !== undefined) await act(session, { type: 'input', id, text });
  const movement = movementFor(node, key, modifiers);
  if (movement) await act(session, movement);
  await act(session, { type: 'key', id, key, ...modifiers });
  const activates = key === ' ' ? TOGGLED_BY_SPACE.includes(node.kind) : key === 'Enter' && node.kind === 'button';
  if (listeners(session, node, 'keyUp').length > 0) await act(session, { type: 'keyUp', id, key, ...modifiers });
  if (plain && activates) await act(session, { type: 'click', id });
  if (plain && key === 'Tab') await tab(session, node, modifiers.shift);
}

export async function type(session: Session, node: SceneNode, text: string): Promise<void> {
  await focus(session, node);
  for (const character of text) await press(session, node, character === '\n' ? 'Enter' : character);
}

/** Selects all of a field's text and deletes it. */
export async function clear(session: Session, node: SceneNode): Promise<void> {
  await focus(session, node);
  if (!node.props.value) return;
  await act(session, { type: 'input', id: node.id, text: '' });
  await act(session, { type: 'key', id: node.id, key: 'Backspace' });
}

/** Puts the keyboard in a list, and in a tree opens the branches that hide a row. */
export async function reveal(session: Session, node: SceneNode, index: number): Promise<void> {
  await focus(session, node);
  if (node.kind === 'tree') for (const action of openingActions(node, index)) await act(session, action);
}

/** Clicks an item, a row or a tab. Unless told otherwise, a row is clicked in its first column. */
export async function select(
  session: Session,
  node: SceneNode,
  index: number,
  how: { add?: boolean; extend?: boolean; column?: number } = {},
): Promise<void> {
  await point(session, node, 'down', 1);
  await reveal(session, node, index);
  await point(session, node, 'up', 1);
  await act(session, { type: 'select', id: node.id, index, column: 0, ...how });
}

/** Double-clicks an item or a row. */
export async function activate(session: Session, node: SceneNode, index: number): Promise<void> {
  await select(session, node, index);
  await select(session, node, index);
  await act(session, { type: 'activate', id: node.id });
  await point(session, node, 'double', 1);
}

/** Keeps a button down for a while. Only a realtime button can tell that from a click. */
export async function hold(session: Session, node: SceneNode, ms: number): Promise<void> {
  await focus(session, node);
  if (node.props.realtime) await act(session, { type: 'hold', id: node.id, down: true });
  await session.send({ type: 'advance', ms });
  await act(session, node.props.realtime ? { type: 'hold', id: node.id, down: false } : { type: 'click', id: node.id });
}

/** Splits 'Ctrl+Shift+s' into its key and its modifiers. */
export function parseShortcut(shortcut: string): [key: string, modifiers: Modifiers] {
  const [, held = '', key = shortcut] = /^((?:(?:ctrl|control|alt|shift)\+)+)(.+)$/i.exec(shortcut) ?? [];
  const has = (name: RegExp): true | undefined => name.test(held) || undefined;
  return [key, { ctrl: has(/ctrl|control/i), alt: has(/alt/i), shift: has(/shift/i) }];
}
