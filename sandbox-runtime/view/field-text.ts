import type { PropName, Props } from '../protocol/props';
import { html } from './dom';
import type { ElementContext } from './element-view';
import { setColorVariables } from './look';

/** Replaces what a field holds. The caret keeps its distance from the end, so a program can correct typing as it goes. */
export function setFieldText(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (field.value === text) return;
  const fromEnd = field.value.length - (field.selectionEnd ?? field.value.length);
  field.value = text;
  if (field !== document.activeElement) return;
  const caret = Math.max(0, field.value.length - fromEnd);
  field.setSelectionRange(caret, caret);
}

/** A box for one line, which reports its edits. */
export function textField(send: ElementContext['send']): HTMLInputElement {
  const field = html('input', { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' });
  field.addEventListener('input', () => send({ type: 'input', text: field.value }));
  return field;
}

export function applyFieldProps(field: HTMLInputElement, props: Props, changed: ReadonlySet<PropName>): void {
  const { value = '', readonly = false, placeholder = '', textSelection } = props;
  if (changed.has('value')) setFieldText(field, value);
  if (changed.has('readonly')) field.readOnly = readonly;
  if (changed.has('placeholder')) field.placeholder = placeholder;
  if (changed.has('selectedColors')) setSelectionColors(field, props);
  if (changed.has('textSelection') && textSelection) field.setSelectionRange(...textSelection);
}

export function setSelectionColors(element: HTMLElement, { selectedColors }: Props): void {
  element.classList.toggle('colored-selection', selectedColors !== undefined);
  setColorVariables(element, 'selected', selectedColors);
}
