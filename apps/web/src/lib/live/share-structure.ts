import { isRecord, valueAt } from '@berm/fields';

/** A value equal to `next` that reuses every unchanged part of `previous`, so that unchanged views are not redrawn. */
export function shareStructure<Value>(previous: unknown, next: Value): Value {
  if (previous === next) return next;
  if (Array.isArray(previous) && Array.isArray(next)) {
    const items = next.map((item: unknown, index) => shareStructure(previous[index], item));
    const isSame = items.length === previous.length && items.every((item, index) => item === previous[index]);
    return (isSame ? previous : items) as Value;
  }
  if (!isRecord(previous) || !isRecord(next)) return next;
  const entries = Object.entries(next).map(
    ([key, item]) => [key, shareStructure(valueAt(previous, [key]), item)] as const,
  );
  const isSame =
    entries.length === Object.keys(previous).length && entries.every(([key, item]) => item === previous[key]);
  return (isSame ? previous : Object.fromEntries(entries)) as Value;
}
