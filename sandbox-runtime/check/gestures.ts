import type { Action, Modifiers } from '../protocol/actions';
import type { Kind } from '../protocol/props';
import type { SceneNode } from '../protocol/scene';
import type { Session } from './session';

// Each gesture sends the actions that the view sends for it, one at a time, waiting for the program after each.

const EDITABLE: Kind[] = ['input', 'multiline', 'combo', 'spin'];
const TOGGLED_BY_SPACE: Kind[] = ['button', 'checkbox', 'radio'];
const NEVER_FOCUSED: Kind[] = ['window', 'text', 'image', 'column', 'frame', 'progressBar', 'statusBar'];

export const act = (session: Session, action: Action): Promise<void> => session.send({ type: 'action', action });

export const isEditable = (node: SceneNode): boolean => EDITABLE.includes(node.kind) && !node.props.readonly;

export async function focus(session: Session, node: SceneNode): Promise<void> {
  const hasFocus = session.scene.windows().some((window) => window.props.focus === node.id);
  if (!hasFocus && !NEVER_FOCUSED.includes(node.kind)) await act(session, { type: 'focus', id: node.id });
}

export async function click(session: Session, node: SceneNode): Promise<void> {
  await focus(session, node);
  await act(session, { type: 'click', id: node.id });
}

/** What a key does to a field whose caret is at the end, or `undefined` if it leaves the text alone. */
function edited(node: SceneNode, key: string): string | undefined {
  const text = node.props.value ?? '';
  if (key === 'Backspace') return text === '' ? undefined : [...text].slice(0, -1).join('');
  if (key === 'Enter') return node.kind === 'multiline' && !node.props.enterSubmits ? `${text}\n` : undefined;
  return [...key].length === 1 ? text + key : undefined;
}

/** One keystroke, to a control or to a window that has none in focus. */
export async function press(session: Session, node: SceneNode, key: string, modifiers: Modifiers = {}): Promise<void> {
  const { id } = node;
  const plain = !modifiers.ctrl && !modifiers.alt;
  const text = plain && isEditable(node) ? edited(node, key) : undefined;
  if (text !== undefined) await act(session, { type: 'input', id, text });
  await act(session, { type: 'key', id, key, ...modifiers });
  const activates = key === ' ' ? TOGGLED_BY_SPACE.includes(node.kind) : key === 'Enter' && node.kind === 'button';
  if (plain && activates) await act(session, { type: 'click', id });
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

/** The labels that `select` can choose from, by index. A hidden tab has none. */
export function choices(session: Session, node: SceneNode): (string | undefined)[] {
  if (node.kind !== 'tabGroup') return node.props.items ?? [];
  return session.scene.rows(node).flatMap((row) => row.map((tab) => (tab.props.hidden ? undefined : tab.props.text)));
}

export async function select(session: Session, node: SceneNode, index: number, add = false): Promise<void> {
  await focus(session, node);
  await act(session, { type: 'select', id: node.id, index, add });
}

/** Splits 'Ctrl+Shift+s' into its key and its modifiers. */
export function parseShortcut(shortcut: string): [key: string, modifiers: Modifiers] {
  const [, held = '', key = shortcut] = /^((?:(?:ctrl|control|alt|shift)\+)+)(.+)$/i.exec(shortcut) ?? [];
  const has = (name: RegExp): true | undefined => name.test(held) || undefined;
  return [key, { ctrl: has(/ctrl|control/i), alt: has(/alt/i), shift: has(/shift/i) }];
}
