import { isRecord, type Path, valueAt } from '@berm/fields';
import { fieldAt, isBareGroup } from '@berm/presentation';
import { applyChanges, isWithin } from '@berm/project';

export interface Write {
  readonly path: Path;
  readonly value: unknown;
}

/**
 * What must be written to give the field at `path` a value. A group that stood at its default is written
 * whole, and one that is left empty goes. There is nothing to write if the field's owner has been deleted.
 */
export function planWrite(file: unknown, path: Path, value: unknown): Write | undefined {
  if (!fieldAt(file, path)) return undefined;
  for (let depth = 1; depth < path.length; depth++) {
    const owner = path.slice(0, depth);
    if (valueAt(file, owner) !== undefined) continue;
    const field = fieldAt(file, owner);
    const isMember = fieldAt(file, owner.slice(0, -1))?.widget === 'collection';
    if (!field || isMember || (field.default === undefined && !isBareGroup(field))) return undefined;
    if (isRecord(field.default) && Object.keys(field.default).length > 0) {
      return { path: owner, value: withValue(field.default, path.slice(depth), value) };
    }
  }
  return value === undefined ? { path: emptiedBy(file, path), value } : { path, value };
}

export function withValue<Value>(container: Value, path: Path, value: unknown): Value {
  return applyChanges(container, [{ path, after: value }]);
}

export function isSamePath(a: Path | undefined, b: Path): boolean {
  return a?.length === b.length && isWithin(a, b);
}

function emptiedBy(file: unknown, path: Path): Path {
  const owner = path.slice(0, -1);
  const [field, held] = [fieldAt(file, owner), valueAt(file, owner)];
  const isLast = isRecord(held) && Object.keys(held).every((key) => key === path.at(-1));
  return field && isLast && isBareGroup(field) ? emptiedBy(file, owner) : path;
}
