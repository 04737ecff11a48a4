import { entityOf, isRecord, type Path } from '@berm/fields';
import { type Field, groupOf, memberOf, projectField } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';

/** How many fields of the project refer to an entity. */
export function countUses(file: ProjectFile, [collection, id, ...inner]: Path): number {
  const count = (field: Field | undefined, value: unknown): number => {
    if (!field) return 0;
    if (field.reference === collection) return Number([value].flat().includes(id));
    if (!isRecord(value)) return 0;
    const fieldOf = (key: string): Field | undefined =>
      memberOf(field) ?? entityOf(groupOf(field, value)?.properties, key);
    return Object.entries(value).reduce((sum, [key, child]) => sum + count(fieldOf(key), child), 0);
  };
  return inner.length > 0 ? 0 : count(projectField(), file);
}
