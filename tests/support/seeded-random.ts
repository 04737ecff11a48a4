import * as prng from 'lib0/prng';

/** The same draws for the same seed. */
export function seededRandom(seed: number) {
  const generator = prng.create(seed);
  return {
    /** From `min` to `max`, both included. */
    int: (min: number, max: number) => prng.int32(generator, min, max),
    pick: <Item>(items: Item[]) => prng.oneOf(generator, items),
    bytes: (length: number) => prng.uint8Array(generator, length),
  };
}
