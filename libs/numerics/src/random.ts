import { scramble } from './sample-stream.ts';

/** A repeatable stream of random numbers: a Weyl sequence through the MurmurHash3 finaliser. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed | 0, 0x2c1b3c6d) ^ 0x5bd1e995;
  }

  /** Uniform, above 0 and below 1. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return ((scramble(this.#state) >>> 0) + 0.5) / 2 ** 32;
  }

  between(from: number, to: number): number {
    return from + (to - from) * this.next();
  }

  /** A whole number from 0 to `count − 1`. */
  index(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** Standard normal, by Box and Muller. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.next())) * Math.cos(2 * Math.PI * this.next());
  }
}
