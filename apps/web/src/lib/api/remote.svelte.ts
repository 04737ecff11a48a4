import { messageOf } from './request.ts';

/** Something read from the server. One reading runs at a time, and the last value stays until its successor arrives. */
export class Remote<Value> {
  value = $state.raw<Value>();
  fault = $state<string>();
  readonly #read: () => Promise<Value>;
  #isReading = false;
  #isStale = false;

  constructor(read: () => Promise<Value>) {
    this.#read = read;
  }

  async refresh(): Promise<void> {
    this.#isStale = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#isStale) {
      this.#isStale = false;
      try {
        this.value = await this.#read();
        this.fault = undefined;
      } catch (failure) {
        this.fault = messageOf(failure);
      }
    }
    this.#isReading = false;
  }
}
