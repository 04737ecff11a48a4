import { isRecord } from '@berm/fields';
import { isEqual, isOtherVariant } from './changes.ts';
import { checkShape } from './check-shape.ts';
import { InputError } from './input-error.ts';
import { type ProjectFile, projectSchema } from './project-schema.ts';

/**
 * Applies a JSON merge patch (RFC 7386) to a copy of a project file. The result still has to be parsed.
 *
 * A patch that names another `model` or `kind` may leave keys of the old variant behind, which no schema
 * takes. Where that is all that is wrong with the plain merge, such objects are replaced whole instead.
 */
export function applyMergePatch(file: ProjectFile, patch: unknown): unknown {
  if (!isRecord(patch)) {
    throw InputError.at([], 'A merge patch must be a JSON object that holds the keys to change.');
  }
  checkShape(patch);
  const merged = merge(file, patch, false);
  const replaced = merge(file, patch, true);
  if (isEqual(merged, replaced) || projectSchema.safeParse(merged).success) return merged;
  return projectSchema.safeParse(replaced).success ? replaced : merged;
}

function merge(target: unknown, patch: unknown, replaceVariants: boolean): unknown {
  if (!isRecord(patch)) return patch;
  const kept = isRecord(target) && !(replaceVariants && isOtherVariant(target, patch));
  const merged = new Map(kept ? Object.entries(target) : []);
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value, replaceVariants));
  }
  return Object.fromEntries(merged);
}
