import type { PropName, Props } from '../protocol/props';
import { setAttribute } from './dom';
import type { ElementView } from './element-view';
import { applyFont } from './font';

export const characters = (count: number | null | undefined): string => (count ? `${count}ch` : '');
export const lines = (count: number | null | undefined): string =>
  count ? `calc(${count}em * var(--line-height))` : '';
export const pixels = (count: number | null | undefined): string => (typeof count === 'number' ? `${count}px` : '');

const ALIGNMENTS = { top: 'flex-start', center: 'center', bottom: 'flex-end' };

type Applier = (view: ElementView, props: Props) => void;

const surfaceOf = (view: ElementView): HTMLElement | SVGElement => view.surface ?? view.root;

const applySize: Applier = (view, { size, pixelSize }) => {
  if (view.sizing === 'own') return;
  const { style } = surfaceOf(view);
  const minimum = view.sizing === 'minimum';
  style[minimum ? 'minWidth' : 'width'] = pixels(pixelSize?.[0]) || characters(size?.[0]);
  style[minimum ? 'minHeight' : 'height'] = pixels(pixelSize?.[1]) || lines(size?.[1]);
  if (view.root === surfaceOf(view)) stretch(view);
};

/** A flex item with a height does not stretch, so the height of one that expands becomes its least height. */
function stretch({ root }: ElementView): void {
  if (!root.classList.contains('expand-y') || !root.style.height) return;
  root.style.minHeight = root.style.height;
  root.style.height = '';
}

/** What answers a click or a right click must be within reach of the keyboard, even if it is only text. */
const applyReach: Applier = ({ root, control }, { clickable = false, contextMenu, rows }) => {
  root.classList.toggle('clickable', clickable);
  if (control || rows) return;
  if (clickable || root.getAttribute('role') === 'button') setAttribute(root, 'role', clickable ? 'button' : undefined);
  setAttribute(root, 'tabindex', clickable || contextMenu?.length ? 0 : undefined);
};

const APPLIERS: Partial<Record<PropName, Applier>> = {
  key: ({ root }, { key }) => setAttribute(root, 'data-key', key),
  hidden({ root }, { hidden = false, keepsRoom = false }) {
    root.toggleAttribute('hidden', hidden && !keepsRoom);
    if (keepsRoom) root.style.visibility = hidden ? 'hidden' : '';
  },
  rowJustify: ({ root }, { rowJustify }) => setAttribute(root, 'data-row-justify', rowJustify),
  disabled({ root, control }, { disabled = false }) {
    root.classList.toggle('disabled', disabled);
    if (control && 'disabled' in control) control.disabled = disabled;
    else setAttribute(control ?? root, 'aria-disabled', disabled || undefined);
  },
  tooltip: ({ root, control }, { tooltip }) => setAttribute(control ?? root, 'aria-description', tooltip),
  size: applySize,
  pixelSize: applySize,
  font: ({ root }, { font }) => applyFont(root, font),
  color: (view, { color }) => (surfaceOf(view).style.color = color ?? ''),
  background: (view, { background }) => (surfaceOf(view).style.backgroundColor = background ?? ''),
  pad: ({ root }, { pad }) => (root.style.margin = pad?.map(pixels).join(' ') ?? ''),
  expandX: ({ root }, { expandX = false }) => root.classList.toggle('expand-x', expandX),
  expandY(view, props) {
    view.root.classList.toggle('expand-y', props.expandY === true);
    applySize(view, props);
  },
  cursor({ root, control }, { cursor = '' }) {
    root.style.cursor = cursor;
    if (control) control.style.cursor = cursor;
  },
  justify(view, { justify }) {
    if (view.body) setAttribute(view.body, 'data-justify', justify);
    else surfaceOf(view).style.textAlign = justify ?? '';
  },
  align: ({ root }, { align }) => (root.style.alignSelf = align ? ALIGNMENTS[align] : ''),
  relief: (view, { relief }) => setAttribute(surfaceOf(view), 'data-relief', relief),
  borderWidth: (view, { borderWidth }) => (surfaceOf(view).style.borderWidth = pixels(borderWidth)),
  grab: ({ root }, { grab = false }) => root.classList.toggle('grab', grab),
  clickable: applyReach,
  contextMenu: applyReach,
};

/** Draws the props that mean the same on every kind of element. */
export function applyCommonProps(view: ElementView, props: Props, changed: ReadonlySet<PropName>): void {
  if (!view.bare) for (const name of changed) APPLIERS[name]?.(view, props);
}
