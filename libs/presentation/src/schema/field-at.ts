import { entityOf, type Path, valueAt } from '@berm/fields';
import { projectSchema } from '@berm/project';
import { fieldOf } from './field-of.ts';
import { type Field, memberOf } from './field.ts';
import { groupOf } from './variants.ts';

export function projectField(): Field {
  return fieldOf(projectSchema);
}

/** The schema of the value at a path. The file decides which variant is followed at each step. */
export function fieldAt(file: unknown, path: Path): Field | undefined {
  let field: Field | undefined = projectField();
  let value = file;
  for (const key of path) {
    if (!field) break;
    const held: unknown = value ?? field.default;
    field = childOf(field, held, key);
    value = valueAt(held, [key]);
  }
  return field;
}

function childOf(field: Field, value: unknown, key: string | number): Field | undefined {
  if (typeof key === 'number') return field.prefixItems?.[key] ?? (field.items || undefined);
  return memberOf(field) ?? entityOf(groupOf(field, value)?.properties, key);
}
