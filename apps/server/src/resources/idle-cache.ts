export interface Lease<Value> {
  readonly value: Value;
  /** May be called more than once. */
  readonly release: () => void;
}

interface Entry<Value> {
  readonly loading: Promise<Value>;
  leases: number;
  idleTimer?: NodeJS.Timeout;
}

/** Keeps one value for each key while anyone uses it and for a while after. Simultaneous callers share one load. */
export class IdleCache<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  readonly #load: (key: string) => Promise<Value>;
  readonly #idleMs: number;

  constructor(load: (key: string) => Promise<Value>, idleMs: number) {
    this.#load = load;
    this.#idleMs = idleMs;
  }

  get size(): number {
    return this.#entries.size;
  }

  async lease(key: string): Promise<Lease<Value>> {
    const entry = this.#entries.get(key) ?? { loading: this.#load(key), leases: 0 };
    this.#entries.set(key, entry);
    entry.leases++;
    clearTimeout(entry.idleTimer);

    let isReleased = false;
    const release = (): void => {
      if (isReleased) return;
      isReleased = true;
      if (--entry.leases > 0 || this.#entries.get(key) !== entry) return;
      entry.idleTimer = setTimeout(() => this.drop(key), this.#idleMs).unref();
    };
    try {
      return { value: await entry.loading, release };
    } catch (error) {
      if (this.#entries.get(key) === entry) this.drop(key);
      throw error;
    }
  }

  async use<Answer>(key: string, work: (value: Value) => Answer | Promise<Answer>): Promise<Answer> {
    const { value, release } = await this.lease(key);
    try {
      return await work(value);
    } finally {
      release();
    }
  }

  /** The value of a key if it has loaded or is about to. It starts no load. */
  async peek(key: string): Promise<Value | undefined> {
    return this.#entries.get(key)?.loading.catch(() => undefined);
  }

  /** Forgets a value at once, so that the next caller loads it afresh. */
  drop(key: string): void {
    clearTimeout(this.#entries.get(key)?.idleTimer);
    this.#entries.delete(key);
  }

  /** Every value that has loaded or is about to. */
  async values(): Promise<Value[]> {
    const loads = await Promise.allSettled([...this.#entries.values()].map((entry) => entry.loading));
    return loads.flatMap((load) => (load.status === 'fulfilled' ? [load.value] : []));
  }
}
