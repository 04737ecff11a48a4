import { isRecord, type Path, valueAt } from '@berm/fields';

/** One field's change. `before` is null for something new, and `after` for something removed. */
export interface Change {
  readonly path: Path;
  readonly before: unknown;
  readonly after: unknown;
}

/** Whether a key holds a polyline or polygon, whose vertices are edited and merged one by one. */
export function isPointList(key: string | number | undefined, value: unknown): value is unknown[] {
  return (key === 'points' || key === 'polygon') && Array.isArray(value);
}

/** Whether two objects are different variants, such as two strength models, which are never mixed key by key. */
export function isOtherVariant(before: Record<string, unknown>, after: Record<string, unknown>): boolean {
  const differs = (key: string): boolean =>
    typeof before[key] === 'string' && typeof after[key] === 'string' && before[key] !== after[key];
  return differs('kind') || differs('model');
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], valueAt(b, [key])));
}

/** The field-level changes from one value to another. Moved vertices are listed one by one, by index. */
export function diff(before: unknown, after: unknown, path: Path = []): Change[] {
  if (before === after) return [];
  if (isRecord(before) && isRecord(after) && !isOtherVariant(before, after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => diff(valueAt(before, [key]), valueAt(after, [key]), [...path, key]));
  }
  const key = path.at(-1);
  if (isPointList(key, before) && isPointList(key, after) && before.length === after.length) {
    return before.flatMap((vertex, index) => diff(vertex, after[index], [...path, index]));
  }
  return isEqual(before, after) ? [] : [{ path, before: before ?? null, after: after ?? null }];
}

/** A copy of `value` with the changes made. Parts that they do not touch are shared with the original. */
export function applyChanges<Value>(value: Value, changes: readonly Pick<Change, 'path' | 'after'>[]): Value {
  const copies = new Set<unknown>();
  return changes.reduce<unknown>(
    (state, change) => withValue(state, change.path, change.after, copies),
    value,
  ) as Value;
}

/** A container is copied once, however many changes pass through it. */
function withValue(container: unknown, [key, ...rest]: Path, value: unknown, copies: Set<unknown>): unknown {
  if (key === undefined) return value;
  const child = withValue(valueAt(container, [key]), rest, value, copies);
  if (Array.isArray(container)) return container.with(Number(key), child);
  const copy = (copies.has(container) ? container : { ...(container as object) }) as Record<string, unknown>;
  copies.add(copy);
  // Assigning to `__proto__` would change the prototype.
  Object.defineProperty(copy, key, { value: child, enumerable: true, writable: true, configurable: true });
  if (child === null || child === undefined) delete copy[key];
  return copy;
}
