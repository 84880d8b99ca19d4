import { html } from './dom';
import { float } from './floating';
import type { InputSource } from './keyboard';
import type { Drawn } from './view-tree';

const DELAY_MS = 400;

/** Shows an element's `tooltip` when the pointer rests on it or the Tab key reaches it. Returns a way to hide it. */
export function showTooltips({ area, chainAt }: InputSource): () => void {
  const tip = html('div', { class: 'tooltip', role: 'tooltip' });
  let owner: Drawn | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function hide(): void {
    clearTimeout(timer);
    tip.remove();
  }

  function show({ node, view }: Drawn): void {
    if (!node.props.tooltip || !view.root.isConnected) return;
    tip.textContent = node.props.tooltip;
    area.append(tip);
    float(tip, view.root, 'bottom', 6);
  }

  function pointAt(target: EventTarget | null): void {
    const chain = chainAt(target);
    const next = chain.find(({ node }) => node.props.tooltip);
    if (next === owner) return;
    hide();
    owner = next;
    if (next) timer = setTimeout(() => show(next), chain.at(-1)?.node.props.tooltipDelay ?? DELAY_MS);
  }

  area.addEventListener('pointerover', ({ target }) => pointAt(target));
  area.addEventListener('pointerleave', () => pointAt(null));
  area.addEventListener('keyup', ({ key, target }) => key === 'Tab' && pointAt(target));
  area.addEventListener('focusout', () => pointAt(null));
  for (const name of ['pointerdown', 'keydown', 'scroll']) area.addEventListener(name, hide, true);
  return hide;
}
