export interface ToastOptions {
  readonly tone?: 'error';
  readonly action?: { readonly label: string; run(): void };
}

export interface Toast extends ToastOptions {
  readonly id: number;
  readonly text: string;
}

const MOST_SHOWN = 3;
const BRIEF_MS = 5000;
const LONG_MS = 12_000;

/** Short notices that go away by themselves. `Toaster` shows them. */
class Toasts {
  shown = $state.raw<readonly Toast[]>([]);
  #lastId = 0;

  show(text: string, options: ToastOptions = {}): void {
    const id = ++this.#lastId;
    const others = this.shown.filter((toast) => toast.text !== text);
    this.shown = [...others, { id, text, ...options }].slice(-MOST_SHOWN);
    setTimeout(() => this.dismiss(id), options.tone || options.action ? LONG_MS : BRIEF_MS);
  }

  dismiss(id: number): void {
    this.shown = this.shown.filter((toast) => toast.id !== id);
  }

  clear(): void {
    this.shown = [];
  }
}

export const toasts = new Toasts();
