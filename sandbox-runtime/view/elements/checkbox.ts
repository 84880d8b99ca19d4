import { html } from '../dom';
import type { ElementFactory } from '../element-view';
import { setAccent } from '../palette';
import './checkbox.css';

const tickView =
  (type: 'checkbox' | 'radio'): ElementFactory =>
  ({ send }) => {
    const box = html('input', { type });
    const words = html('span');
    const root = html('label', { class: 'tick' }, box, words);
    box.addEventListener('click', () => send({ type: 'click' }));
    return {
      root,
      control: box,
      sizing: 'minimum',
      update({ text = '', checked = false, group, accent }, changed) {
        // Sharing a name is what makes the arrow keys move within a group.
        if (changed.has('group')) box.name = `group-${group}`;
        if (changed.has('text')) words.textContent = text;
        if (changed.has('checked')) box.checked = checked;
        if (changed.has('accent')) setAccent(box, accent);
      },
    };
  };

export const checkboxView = tickView('checkbox');
export const radioView = tickView('radio');
