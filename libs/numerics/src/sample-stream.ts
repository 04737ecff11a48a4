const SHUFFLE_ROUNDS = 6;

/** Random numbers that are looked up by their place, so that any stretch of them can be drawn by itself. */
export class SampleStream {
  readonly #key: number;
  readonly #secondKey: number;

  /** Streams that differ in seed or channel are independent. */
  constructor(seed: number, channel: number) {
    this.#key = scramble(scramble(seed + 0x3c6ef372) + Math.imul(channel + 1, 0x9e3779b9));
    this.#secondKey = scramble(this.#key ^ scramble(channel + 0x1b873593));
  }

  /** 32 random bits. */
  bitsAt(index: number): number {
    return scramble(scramble(Math.imul(index, 0x9e3779b9) + this.#key) ^ this.#secondKey);
  }

  /** Uniform, above 0 and below 1. */
  uniformAt(index: number): number {
    return ((this.bitsAt(index) >>> 0) + 0.5) / 2 ** 32;
  }

  /** A Latin hypercube's column: of `count` equal strata of (0, 1), each index draws from its own. */
  stratifiedAt(index: number, count: number): number {
    return Math.min((this.#shuffled(index, count) + this.uniformAt(index)) / count, 1 - Number.EPSILON);
  }

  /** A Feistel network permutes the numbers of so many bits with no table. It is applied until it lands in range. */
  #shuffled(index: number, count: number): number {
    const half = (33 - Math.clz32(count)) >> 1;
    const mask = (1 << half) - 1;
    let place = index;
    do {
      let high = place >>> half;
      let low = place & mask;
      for (let round = 1; round <= SHUFFLE_ROUNDS; round++) {
        const next = high ^ (scramble(low + Math.imul(round, 0x7f4a7c15) + this.#secondKey) & mask);
        high = low;
        low = next;
      }
      place = (high << half) | low;
    } while (place >= count);
    return place;
  }
}

/** The MurmurHash3 finaliser. */
export function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
