import { toasts } from './toasts.svelte.ts';

/** Puts text on the clipboard and says so. Call it from a click. */
export async function copyText(text: string, confirmation: string): Promise<void> {
  try {
    // A server reached over plain HTTP on an office network has no `navigator.clipboard`.
    if (window.isSecureContext) await navigator.clipboard.writeText(text);
    else copyByCommand(text);
    toasts.show(confirmation);
  } catch {
    toasts.show('The browser did not allow copying.', { tone: 'error' });
  }
}

function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) throw new Error('The copy command was refused.');
}
