/** Copies by the old command, because the clipboard API needs a secure origin. It works just after a click or a key. */
export function copyToClipboard(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = navigator.userActivation?.isActive !== false && document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}
