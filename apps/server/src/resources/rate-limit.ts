/** An allowance for each key. All are renewed together once a window, which also frees their memory. */
export class RateLimit {
  readonly #spent = new Map<string, number>();
  readonly #allowance: number;
  readonly #windowMs: number;
  #windowEnd = 0;

  constructor(allowance: number, windowMs: number) {
    this.#allowance = allowance;
    this.#windowMs = windowMs;
  }

  get secondsToRenewal(): number {
    return Math.max(1, Math.ceil((this.#windowEnd - performance.now()) / 1000));
  }

  isSpent(key = ''): boolean {
    return this.#spentBy(key) >= this.#allowance;
  }

  /** Spends from the allowance, and says whether there was any left to spend. */
  spend(key = '', amount = 1): boolean {
    const spent = this.#spentBy(key);
    if (this.#spent.size === 0) this.#windowEnd = performance.now() + this.#windowMs;
    this.#spent.set(key, spent + amount);
    return spent < this.#allowance;
  }

  #spentBy(key: string): number {
    if (performance.now() >= this.#windowEnd) this.#spent.clear();
    return this.#spent.get(key) ?? 0;
  }
}
