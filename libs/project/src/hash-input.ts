import { bytesOf, isAttached } from '@berm/analysis';
import { isRecord } from '@berm/fields';
import { hashOf, hashOfBytes } from './canonical-json.ts';

const LONGEST_PLAIN_LIST = 32;

/** The hashes of the long lists met so far. It holds only while those lists are not changed. */
export type ListHashes = Map<readonly unknown[], string>;

/**
 * The key of an analysis's result. A long list enters by its own hash, so that a surveyed ground line
 * is read once however many analyses stand on it.
 */
export function hashInput(input: unknown, known: ListHashes): string {
  return hashOf(withListsHashed(input, known));
}

function withListsHashed(value: unknown, known: ListHashes): unknown {
  // A file and a shared document that hold the same attachment give the same key.
  if (isAttached(value))
    return { attached: value.attached.hash ?? hashOfBytes(bytesOf(value.attached.data ?? '')) };
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, withListsHashed(item, known)]),
    );
  }
  if (!Array.isArray(value)) return value;
  if (value.length <= LONGEST_PLAIN_LIST) return value.map((item) => withListsHashed(item, known));
  const listHash = known.get(value) ?? hashOf(value);
  known.set(value, listHash);
  return { listHash };
}
