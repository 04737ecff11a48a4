import * as Y from 'yjs';

const MOST_AT_ONCE = 64;

/** In halves, since the time that Yjs takes grows with the square of their number, and a script may send thousands. */
export function mergeUpdates(updates: Uint8Array[]): Uint8Array {
  if (updates.length <= MOST_AT_ONCE) return Y.mergeUpdates(updates);
  const middle = Math.floor(updates.length / 2);
  return Y.mergeUpdates([mergeUpdates(updates.slice(0, middle)), mergeUpdates(updates.slice(middle))]);
}
