import type { Kind, Point } from '../../protocol/props';
import { RUNAWAYS } from '../../protocol/runaways';
import type { SceneNode } from '../../protocol/scene';
import { choiceLabels } from '../choices';
import { clickAt, isOnDrawing, middleOf } from '../drawing';
import * as gestures from '../gestures';
import { shownNodes } from '../screen';
import type { Session } from '../session';
import { noun, quoteAll, withArticle } from '../wording';
import { ActionsError } from './error';
import type { FileAction } from './format';
import { playMenu } from './play-menu';
import { findTarget, frontWindow } from './targets';

/** How long a program may go on after the user has left, in virtual milliseconds. */
const LINGER_MS = 24 * 60 * 60 * 1000;

/** Runs `gesture` on the control, unless it is disabled. */
async function on(
  session: Session,
  key: unknown,
  kinds: Kind[] | null,
  gesture: (node: SceneNode) => Promise<void>,
): Promise<void> {
  const { node } = findTarget(session.scene, key);
  if (kinds && !kinds.includes(node.kind))
    throw new ActionsError(`that cannot be done to ${withArticle(noun(node.kind))}`);
  if (!node.props.disabled) await gesture(node);
}

function indexToSelect(session: Session, node: SceneNode, { item, row }: { item?: string; row?: number }): number {
  const labels = choiceLabels(session.scene, node);
  const index = row ?? labels.indexOf(item);
  if (labels[index] !== undefined) return index;
  const offered = labels.filter((label) => label !== undefined);
  throw new ActionsError(row === undefined ? `it offers ${quoteAll(offered)}` : `it has only ${labels.length} rows`);
}

function click(session: Session, node: SceneNode, at?: Point): Promise<void> {
  if (node.kind !== 'graph' && node.kind !== 'canvas') {
    if (at) throw new ActionsError(`"at" is for a graph or a canvas, and that is ${withArticle(noun(node.kind))}`);
    return gestures.click(session, node);
  }
  if (at && !isOnDrawing(node, at)) throw new ActionsError(`that point is outside the ${node.kind}`);
  return clickAt(session, node, at ?? middleOf(node));
}

async function pressAnywhere(session: Session, shortcut: string): Promise<void> {
  const window = frontWindow(session.scene);
  const focused = shownNodes(session.scene, window).find(
    ({ id, props }) => id === window.props.focus && !props.disabled,
  );
  await gestures.press(session, focused ?? window, ...gestures.parseShortcut(shortcut));
}

async function playOne(session: Session, action: FileAction): Promise<void> {
  if ('wait' in action) return session.send({ type: 'advance', ms: action.wait });
  if ('close' in action) return gestures.act(session, { type: 'close', id: frontWindow(session.scene).id });
  if ('click' in action) return on(session, action.click, null, (node) => click(session, node, action.at));
  if ('type' in action) {
    return on(session, action.type, ['input', 'multiline', 'combo', 'spin'], (node) =>
      gestures.type(session, node, action.text),
    );
  }
  if ('press' in action) {
    if (action.on === undefined) return pressAnywhere(session, action.press);
    return on(session, action.on, null, async (node) => {
      await gestures.focus(session, node);
      await gestures.press(session, node, ...gestures.parseShortcut(action.press));
    });
  }
  if ('select' in action) {
    return on(session, action.select, ['listbox', 'combo', 'optionMenu', 'tabGroup', 'table', 'tree'], (node) =>
      gestures.select(session, node, indexToSelect(session, node, action), { add: action.add }),
    );
  }
  if ('slide' in action) {
    return on(session, action.slide, ['slider'], async (node) => {
      await gestures.focus(session, node);
      await gestures.act(session, { type: 'slide', id: node.id, to: action.to });
    });
  }
  if ('spin' in action) {
    return on(session, action.spin, ['spin'], async (node) => {
      await gestures.focus(session, node);
      for (let click = 0; click < Math.abs(action.by); click++) {
        await gestures.act(session, { type: 'spin', id: node.id, by: Math.sign(action.by) });
      }
    });
  }
  return playMenu(session, action.menu, action.on);
}

/** Plays an actions file to a program that has started, then leaves, and waits for the program to end. */
export async function playActions(session: Session, actions: FileAction[]): Promise<void> {
  for (const [index, action] of actions.entries()) {
    if (session.state.is === 'failed') return;
    try {
      await playOne(session, action);
    } catch (error) {
      if (!(error instanceof ActionsError)) throw error;
      const reason = session.state.is === 'ended' ? 'the program has ended' : error.message;
      throw new ActionsError(`Action ${index + 1}, ${JSON.stringify(action)}, cannot be done: ${reason}.`);
    }
  }
  await session.send({ type: 'leave' });
  await session.send({ type: 'advance', ms: LINGER_MS });
  session.abort(RUNAWAYS.timers);
}
