import { LIMITS } from '@berm/fields';
import { InputError } from './input-error.ts';

/**
 * Refuses what a schema would miss or choke on: the key `__proto__`, which object copies hide,
 * and anything too deep or too long.
 */
export function checkShape(value: unknown, path: (string | number)[] = []): void {
  if (typeof value !== 'object' || value === null) return;
  if (path.length >= LIMITS.nesting)
    throw InputError.at([...path], `is nested more than ${LIMITS.nesting} deep`);

  const isList = Array.isArray(value);
  const holdsTriangles = path.at(-1) === 'triangles' || path.at(-1) === 'waterTriangles';
  const longestList = holdsTriangles ? LIMITS.trianglesPerList : LIMITS.pointsPerList;
  const limit = isList ? longestList : LIMITS.entitiesPerCollection;
  const size = isList ? value.length : Object.keys(value).length;
  if (size > limit) throw InputError.at([...path], `has ${size} items; the most allowed is ${limit}`);

  const prototype: unknown = Object.getPrototypeOf(value);
  if (Object.hasOwn(value, '__proto__'))
    throw InputError.at([...path, '__proto__'], 'is not allowed as a key');
  if (!isList && prototype !== Object.prototype && prototype !== null) {
    throw InputError.at([...path], 'must be plain data');
  }
  for (const [key, child] of isList ? (value as unknown[]).entries() : Object.entries(value)) {
    path.push(key);
    checkShape(child, path);
    path.pop();
  }
}
