import type { Action } from '../../protocol/actions';
import { fromPixels } from '../../protocol/coordinates';
import type { MenuItem } from '../../protocol/props';
import type { Scene, SceneNode } from '../../protocol/scene';
import { choiceLabels, movementFor } from '../choices';
import { isEditable } from '../gestures';
import type { FileAction } from './format';
import { frontWindow } from './targets';

/** Entries for an actions file, or in plain words what the user did that such a file cannot say. */
export type Recorded = { actions: FileAction[] } | { leftOut: string };

type Key = Extract<FileAction, { click: unknown }>['click'];
type Of<T extends Action['type']> = Extract<Action, { type: T }>;

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

const isDrawing = ({ kind }: SceneNode): boolean => kind === 'graph' || kind === 'canvas';

function keyOf({ kind, props }: SceneNode): Key | undefined {
  try {
    return props.key === undefined ? (kind === 'button' ? props.text : undefined) : JSON.parse(props.key);
  } catch {
    return undefined;
  }
}

/** The labels from the top of a menu down to the item at `index`. */
function menuPath(menu: MenuItem[], index: number): string[] {
  const path: string[] = [];
  for (const { depth, label } of menu.slice(0, index + 1)) path.splice(depth, Infinity, label);
  return path;
}

/** An actions file types only at the end of a field, so an edit further back is deleted up to and typed again. */
function typing(key: Key, before: string, after: string): FileAction[] {
  const [old, now] = [[...before], [...after]];
  let shared = 0;
  while (shared < old.length && old[shared] === now[shared]) shared++;
  const deletions = old.slice(shared).map((): FileAction => ({ press: 'Backspace', on: key }));
  return shared < now.length ? [...deletions, { type: key, text: now.slice(shared).join('') }] : deletions;
}

/** Whether the key's effect arrives as an action of its own, which presses the key again when it is played. */
function isPartOfAnother({ key, ctrl, alt }: Of<'key'>, node: SceneNode): boolean {
  if (movementFor(node, key, { ctrl, alt })) return true;
  if (isEditable(node)) {
    if (ctrl || alt) return /^([acvxyz]|Backspace|Delete)$/i.test(key);
    return (
      [...key].length === 1 ||
      /^(Backspace|Delete)$/.test(key) ||
      (key === 'Enter' && node.kind === 'multiline' && !node.props.enterSubmits)
    );
  }
  return key === ' ' ? ['button', 'checkbox', 'radio'].includes(node.kind) : key === 'Enter' && node.kind === 'button';
}

/** Turns what the view reports into an actions file: the reverse of `playActions`. */
export class ActionRecorder {
  /** The last edit, for as long as the scene may not show it yet. */
  private edit?: { id: number; text: string; message: number };

  constructor(private readonly scene: Scene) {}

  /** The program has dealt with `seen` messages. */
  answered(seen: number): void {
    if (this.edit && seen >= this.edit.message) this.edit = undefined;
  }

  /** `message` is the number of the message that carries the action. Gives `null` for one that playing does not need. */
  record(action: Action, message: number): Recorded | null {
    const node = this.scene.nodes.get(action.id);
    if (!node) return null;
    const key = keyOf(node);
    const keyed = (actions: (key: Key) => FileAction | FileAction[]): Recorded =>
      key === undefined ? { leftOut: 'using an element that has no key' } : { actions: [actions(key)].flat() };

    switch (action.type) {
      case 'click':
        return isDrawing(node) ? null : keyed((click) => ({ click }));
      case 'input': {
        const before = this.edit?.id === node.id ? this.edit.text : (node.props.value ?? '');
        this.edit = { id: node.id, text: action.text, message };
        return keyed((field) => typing(field, before, action.text));
      }
      case 'key':
        return this.press(action, node, key);
      case 'select':
        if (action.extend) return { leftOut: 'choosing with Shift' };
        if (action.index < 0) return { leftOut: 'clicking a heading' };
        return keyed((select) => ({ select, ...this.choice(node, action.index), ...(action.add && { add: true }) }));
      case 'activate':
        return { leftOut: 'double-clicking' };
      case 'hold':
        return action.down ? { leftOut: 'holding a button down' } : null;
      case 'slide':
        return keyed((slide) => ({ slide, to: action.to }));
      case 'spin':
        return keyed((spin) => ({ spin, by: action.by }));
      case 'menu': {
        const menu = menuPath((action.context ? node.props.contextMenu : node.props.menu) ?? [], action.index);
        const needsNoKey = node.kind === 'menu' || node.kind === 'window';
        return needsNoKey ? { actions: [{ menu }] } : keyed((on) => ({ menu, on }));
      }
      case 'pointer':
        if (action.phase === 'drag') return { leftOut: 'dragging' };
        if (action.phase !== 'down' || (action.button ?? 1) !== 1 || !isDrawing(node)) return null;
        return keyed((click) => ({ click, at: fromPixels(action.at, node.props.coordinates) }));
      case 'close':
        return !node.props.hidden && node === frontWindow(this.scene)
          ? { actions: [{ close: true }] }
          : { leftOut: 'closing a window other than the newest' };
      case 'upload':
        return { leftOut: 'uploading' };
      default:
        return null;
    }
  }

  private choice(node: SceneNode, index: number): { item: string } | { row: number } {
    const labels = choiceLabels(this.scene, node);
    const item = labels[index];
    return item !== undefined && node.kind !== 'table' && labels.indexOf(item) === index ? { item } : { row: index };
  }

  private press(action: Of<'key'>, node: SceneNode, on: Key | undefined): Recorded | null {
    const { key, ctrl, alt, shift } = action;
    const listens = [node, ...this.scene.windows()].some(({ props }) => props.listens?.includes('key'));
    const matters = listens || ctrl || alt || key === 'Enter' || key === 'Escape';
    if (!matters || MODIFIER_KEYS.includes(key) || isPartOfAnother(action, node)) return null;
    const press = `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift && key.length > 1 ? 'Shift+' : ''}${key}`;
    return { actions: [on === undefined ? { press } : { press, on }] };
  }
}
