import type { Scene, SceneNode } from '../../protocol/scene';
import { ancestry, blockerOf, shownNodes, shownWindows } from '../screen';
import { sentenceList } from '../wording';
import { ActionsError } from './error';

export interface Target {
  node: SceneNode;
  window: SceneNode;
}

/** The window that a person would be using: the newest, but a quick message or the like only if there is no other. */
export function frontWindow(scene: Scene): SceneNode {
  const windows = shownWindows(scene);
  const window = windows.findLast(({ props }) => !props.passive || props.modal) ?? windows.at(-1);
  if (!window) throw new ActionsError('no window is open');
  return window;
}

/** The control with this key, or the button with this text, in the newest window that shows one. */
export function findTarget(scene: Scene, key: unknown): Target {
  const json = JSON.stringify(key);
  const everything = scene
    .windows()
    .reverse()
    .flatMap((window) => [...ancestry(scene, window).keys()].map((node) => ({ node, window })));
  const byKey = everything.filter(({ node }) => node.props.key === json);
  const candidates = [...byKey, ...everything.filter(({ node }) => node.kind === 'button' && node.props.text === key)];
  if (candidates.length === 0) {
    frontWindow(scene);
    const keys = everything.flatMap(({ node }) => node.props.key ?? []);
    throw new ActionsError(
      `there is no control ${json}${keys.length > 0 ? `; the keys are ${sentenceList(keys)}` : ''}`,
    );
  }
  const shown = candidates.filter(
    ({ node, window }) => !window.props.hidden && shownNodes(scene, window).includes(node),
  );
  const target = shown.find(({ window }) => !blockerOf(scene, window));
  if (target) return target;
  throw new ActionsError(`the control ${json} is ${shown.length > 0 ? 'behind a modal window' : 'hidden'}`);
}
