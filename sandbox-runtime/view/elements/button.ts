import { html } from '../dom';
import type { ElementFactory } from '../element-view';
import './button.css';

export const buttonView: ElementFactory = ({ send }) => {
  const button = html('button', { type: 'button', class: 'push-button' });
  button.addEventListener('click', () => send({ type: 'click' }));
  return {
    root: button,
    control: button,
    sizing: 'minimum',
    update({ text = '', size }, changed) {
      if (changed.has('text')) button.textContent = text;
      if (changed.has('size')) button.classList.toggle('sized', Boolean(size?.[0]));
    },
  };
};
