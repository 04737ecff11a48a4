import { type Path, valueAt } from '@berm/fields';
import { entitiesAt, type Field } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';

export interface Option {
  readonly value: string;
  readonly label: string;
}

/**
 * What a field may be set to. An entity that it names but that is gone is listed, so that the fault shows.
 * The entity that holds the field, at `path`, is not offered to itself.
 */
export function optionsOf(
  field: Field,
  file: ProjectFile,
  chosen: readonly string[],
  path: Path = [],
): Option[] {
  const { enum: values, labels } = field.items || field;
  if (values) return values.map((value) => ({ value, label: labels?.[value] ?? value }));
  const { reference = '', referenceKind } = field;
  const isOffered = (id: string): boolean =>
    (reference !== path[0] || id !== path[1]) &&
    (referenceKind === undefined || valueAt(file, [reference, id, 'kind']) === referenceKind);
  const present = entitiesAt(file, [reference])
    .filter(({ id }) => isOffered(id) || chosen.includes(id))
    .map(({ id, label }) => ({ value: id, label }));
  const missing = chosen.filter((id) => !present.some(({ value }) => value === id));
  return [...present, ...missing.map((value) => ({ value, label: 'Missing or deleted' }))];
}
