import type { Scene } from '../../protocol/scene';
import { chooseItem, followPath, labelsOf, type MenuPlace, rightClickMenuOf } from '../menu';
import { blockerOf, shownNodes, shownWindows } from '../screen';
import type { Session } from '../session';
import { quote, quoteAll } from '../wording';
import { ActionsError } from './error';
import { findTarget, frontWindow } from './targets';

/** The menus that the action may mean, the likeliest first. */
function candidates(scene: Scene, on: unknown): MenuPlace[] {
  if (on !== undefined) {
    const { node, window } = findTarget(scene, on);
    const rightClick = rightClickMenuOf(scene, window, node);
    return [...(node.props.menu ? [{ node, context: false }] : []), ...(rightClick ? [rightClick] : [])];
  }
  frontWindow(scene);
  return shownWindows(scene)
    .filter((window) => !blockerOf(scene, window))
    .reverse()
    .flatMap((window) => [
      ...shownNodes(scene, window).flatMap((node) => (node.kind === 'menu' ? { node, context: false } : [])),
      ...[rightClickMenuOf(scene, window, window) ?? []].flat(),
    ]);
}

export async function playMenu(session: Session, path: string[], on: unknown): Promise<void> {
  const attempts = candidates(session.scene, on).map((place) => ({ place, ...followPath(place, path) }));
  const [best] = attempts.sort((a, b) => b.trail.length - a.trail.length);
  if (!best) throw new ActionsError('there is no menu');
  const { place, trail, offered } = best;
  const missing = path[trail.length];
  const item = trail.at(-1);
  if (missing !== undefined || !item)
    throw new ActionsError(`there is no ${quote(missing ?? '')} among ${quoteAll(labelsOf(offered))}`);
  if (item.opensSubmenu) throw new ActionsError(`${quote(item.label)} only opens ${quoteAll(labelsOf(offered))}`);
  if (trail.every(({ disabled }) => !disabled)) await chooseItem(session, place, item.index);
}
