import { PNG_DENSITY } from './paint-scene.ts';
import { PIXELS_PER_METRE } from './scene.ts';

/** The signature and the header chunk, which a `pHYs` chunk may follow. */
const HEAD_BYTES = 33;
const PER_METRE = 1;

/** A PNG from a canvas, with the resolution at which it prints to scale. */
export function withResolution(png: Uint8Array): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const offset of [8, 12]) fields.setUint32(offset, Math.round(PNG_DENSITY * PIXELS_PER_METRE));
  chunk[16] = PER_METRE;
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));

  const whole = new Uint8Array(png.length + chunk.length);
  whole.set(png.subarray(0, HEAD_BYTES));
  whole.set(chunk, HEAD_BYTES);
  whole.set(png.subarray(HEAD_BYTES), HEAD_BYTES + chunk.length);
  return whole;
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
