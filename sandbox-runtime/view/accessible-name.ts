import type { SceneNode } from '../protocol/scene';
import { setAttribute } from './dom';
import type { Child } from './element-view';

export function linkLabel({ node, view }: Child, label: Child | undefined): void {
  if (!view.control) return;
  if (label) label.view.root.id ||= `label-${label.node.id}`;
  setAttribute(
    view.control,
    'aria-labelledby',
    node.props.text || node.props.description ? undefined : label?.view.root.id,
  );
}

/** Browsers fall back on this name where there is no label, or the label is empty. */
export function setFallbackName({ node, view }: Child): void {
  if (!view.control) return;
  if (node.props.text) view.control.removeAttribute('aria-labelledby');
  setAttribute(
    view.control,
    'aria-label',
    node.props.text ? undefined : node.props.description || node.props.tooltip || nameFromKey(node),
  );
}

/** `"-FIRST-NAME-"` reads as "FIRST NAME". A bare number says little, so the kind goes before it. */
function nameFromKey({ kind, props: { key = '' } }: SceneNode): string {
  const words = key.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
  return /\p{L}/u.test(words) ? words : `${kind} ${words}`.trim();
}
