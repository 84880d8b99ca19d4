import { TOP } from '../../protocol/menus';
import { html, icon } from '../dom';
import type { ElementFactory } from '../element-view';
import { PopupMenu, type Opening } from '../menus/popup-menu';
import './button-menu.css';

export const buttonMenuView: ElementFactory = ({ node, send }) => {
  const picture = html('img', { alt: '', draggable: 'false', hidden: '' });
  const label = html('span');
  const button = html(
    'button',
    { type: 'button', class: 'push-button', 'aria-haspopup': 'menu', 'aria-expanded': 'false' },
    picture,
    label,
    icon('M4.5 6.5L8 10l3.5-3.5'),
  );
  const popup = new PopupMenu({
    element: button,
    items: () => node.props.menu ?? [],
    look: () => ({ tearOff: node.props.tearOff, ...node.props.menuLook }),
    choose: (index) => send({ type: 'menu', index }),
  });

  function open(focus: Opening['focus']): void {
    const closed = (): void => button.setAttribute('aria-expanded', 'false');
    const name = node.props.text || 'Menu';
    popup.open({ parent: TOP, name, anchor: button, focus, returnTo: button, opener: button, closed });
    button.setAttribute('aria-expanded', 'true');
  }

  // A click made by Enter or Space has no count.
  button.addEventListener('click', ({ detail }) => (popup.isOpen ? popup.close() : open(detail ? 'none' : 'first')));
  button.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    open(event.key === 'ArrowDown' ? 'first' : 'last');
  });

  return {
    root: button,
    control: button,
    sizing: 'minimum',
    update({ text = '', image, disabled, hidden }, changed) {
      if (changed.has('text')) label.textContent = text;
      if (changed.has('image')) picture.hidden = !image;
      if (changed.has('image') && image)
        Object.assign(picture, { src: image.url, width: image.size[0], height: image.size[1] });
      if (changed.has('menu')) popup.refresh();
      if (disabled || hidden) popup.dispose();
    },
    dispose: () => popup.dispose(),
  };
};
