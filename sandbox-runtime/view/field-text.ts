/** Replaces what a field holds. The caret keeps its distance from the end, so a program can correct typing as it goes. */
export function setFieldText(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (field.value === text) return;
  const fromEnd = field.value.length - (field.selectionEnd ?? field.value.length);
  field.value = text;
  if (field !== document.activeElement) return;
  const caret = Math.max(0, field.value.length - fromEnd);
  field.setSelectionRange(caret, caret);
}
