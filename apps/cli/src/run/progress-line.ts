import { printable, printError } from '../terminal.ts';

const QUIET_AT_FIRST_MS = 500;
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 2000;
const ERASE_LINE = '\r\x1b[K';

/** Progress on standard error: one line that is rewritten at a terminal, or a line now and then in a log. */
export class ProgressLine {
  readonly #isTerminal = process.stderr.isTTY === true;
  #nextTime = performance.now() + QUIET_AT_FIRST_MS;
  #isShowing = false;

  show(label: string, fraction: number): void {
    const now = performance.now();
    if (now < this.#nextTime) return;
    this.#nextTime = now + (this.#isTerminal ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    const text = `${String(Math.floor(fraction * 100)).padStart(3)}% ${label}`;
    if (!this.#isTerminal) return printError(text);
    // A line that wraps cannot be erased.
    process.stderr.write(ERASE_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1));
    this.#isShowing = true;
  }

  clear(): void {
    if (this.#isShowing) process.stderr.write(ERASE_LINE);
    this.#isShowing = false;
  }
}
