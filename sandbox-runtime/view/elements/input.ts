import { characters, pixels } from '../common-props';
import { html } from '../dom';
import type { ElementFactory } from '../element-view';
import { setFieldText } from '../field-text';
import './input.css';

export const inputView: ElementFactory = ({ send }) => {
  const field = html('input', { class: 'field', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' });
  field.addEventListener('input', () => send({ type: 'input', text: field.value }));
  return {
    root: field,
    control: field,
    sizing: 'own',
    update({ value = '', mask, readonly = false, size, pixelSize }, changed) {
      if (changed.has('mask')) field.type = mask ? 'password' : 'text';
      if (changed.has('value')) setFieldText(field, value);
      field.readOnly = readonly;
      field.style.width = pixels(pixelSize?.[0]) || characters(size?.[0]);
    },
  };
};
