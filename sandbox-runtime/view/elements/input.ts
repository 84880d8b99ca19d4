import { characters, pixels } from '../common-props';
import type { ElementFactory } from '../element-view';
import { applyFieldProps, textField } from '../field-text';
import { setColorVariables } from '../look';
import './input.css';

export const inputView: ElementFactory = ({ send }) => {
  const field = textField(send);
  field.className = 'field';
  return {
    root: field,
    control: field,
    sizing: 'own',
    update(props, changed) {
      const { mask, size, pixelSize, disabledColors } = props;
      if (changed.has('mask')) field.type = mask ? 'password' : 'text';
      applyFieldProps(field, props, changed);
      field.style.width = pixels(pixelSize?.[0]) || characters(size?.[0]);
      if (!changed.has('disabledColors')) return;
      field.classList.toggle('own-disabled', disabledColors !== undefined);
      setColorVariables(field, 'disabled', disabledColors);
    },
  };
};
