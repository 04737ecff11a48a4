import type { seededRandom } from './seeded-random.ts';

const AWKWARD = [
  '',
  '\n',
  '\r\n',
  '\0',
  '"',
  ',',
  ';',
  '-',
  '.',
  'e',
  '1e999',
  'NaN',
  '-0',
  '99999999999',
  '{',
  ']',
  'null',
  '__proto__',
  '\uFEFF',
  'é',
];

/** A text with a few stretches cut out, repeated, or replaced by awkward words, other numbers or any bytes. */
export function damaged(text: string, random: ReturnType<typeof seededRandom>): Uint8Array {
  let bytes = Buffer.from(text);
  for (let count = random.int(1, 3); count > 0; count--) {
    const from = random.int(0, bytes.length);
    const to = Math.min(bytes.length, from + random.pick([0, 1, 1, 2, 8, 60]));
    const stretch = bytes.subarray(from, to);
    const replacement = random.pick([
      Buffer.from(random.pick(AWKWARD)),
      Buffer.from(String(random.int(0, 9))),
      Buffer.concat([stretch, stretch]),
      random.bytes(random.int(1, 4)),
    ]);
    bytes = Buffer.concat([bytes.subarray(0, from), replacement, bytes.subarray(to)]);
  }
  return bytes;
}
