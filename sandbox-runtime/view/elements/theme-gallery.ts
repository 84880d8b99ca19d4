import type { Palette } from '../../protocol/props';
import { html } from '../dom';
import type { ElementFactory } from '../element-view';
import './theme-gallery.css';

function sample(name: string, palette: Palette): HTMLElement {
  const controls = html(
    'div',
    { 'aria-hidden': 'true' },
    html('span', { class: 'sample-input' }, 'Input'),
    html('span', { class: 'sample-button' }, 'OK'),
    html('span', { class: 'sample-progress' }),
  );
  const card = html('li', {}, name, controls);
  for (const [part, color] of Object.entries(palette)) {
    card.style.setProperty(`--${part.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`, color);
  }
  return card;
}

/** A small picture of a window in each theme. It is one node, where real elements would be a thousand. */
export const themeGalleryView: ElementFactory = () => {
  const list = html('ul', { class: 'theme-gallery', 'aria-label': 'Themes', tabindex: '0' });
  return {
    root: list,
    update({ gallery }, changed) {
      if (!gallery || !changed.has('gallery')) return;
      list.style.setProperty('--columns', String(gallery.columns));
      list.replaceChildren(...gallery.themes.map(({ name, palette }) => sample(name, palette)));
    },
  };
};
