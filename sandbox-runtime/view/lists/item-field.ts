import type { PropName, Props } from '../../protocol/props';
import { html } from '../dom';
import type { ElementContext } from '../element-view';
import { applyFieldProps, textField } from '../field-text';
import { applyLook } from '../look';
import './item-field.css';
import { longest } from './items';

const WIDEST = 50;

/** The box of a combo or a spinner: a line of text, with arrows at its end. */
export class ItemField {
  readonly root: HTMLElement;
  readonly field: HTMLInputElement;
  readonly arrows = html('div', { class: 'item-arrows', 'aria-hidden': 'true' });

  /** Without a size it grows from `fitted` characters to suit its items, and never shrinks. */
  constructor(
    { send }: ElementContext,
    role: string,
    private fitted: number,
  ) {
    this.field = textField(send);
    this.field.setAttribute('role', role);
    this.root = html('div', { class: 'field item-field' }, this.field, this.arrows);
    // The keyboard stays in the text, whichever part is pressed.
    this.root.addEventListener('mousedown', (event) => {
      if (event.target === this.field) return;
      event.preventDefault();
      this.field.focus();
    });
  }

  update(props: Props, changed: ReadonlySet<PropName>): void {
    if (changed.has('items')) {
      const texts = [...(props.items ?? []), props.value ?? '', props.placeholder ?? ''];
      this.fitted = Math.max(this.fitted, Math.min(WIDEST, longest(texts) + 1));
    }
    applyFieldProps(this.field, props, changed);
    this.field.style.width = `${props.size?.[0] ?? this.fitted}ch`;
    this.root.classList.toggle('readonly', props.readonly === true);
    applyLook(this.arrows, props.headingLook);
  }
}
