import { isRecord } from '@berm/fields';
import { type Field, isBareGroup, propertiesOf } from '@berm/presentation';
import { isEqual } from '@berm/project';

/** How many settings under a field differ from their defaults, so that a fold never hides one unmarked. */
export function countSet(field: Field, value: unknown): number {
  if (value === undefined || isEqual(value, field.default)) return 0;
  const isAlwaysThere = field.properties && (field.default !== undefined || isBareGroup(field));
  if (!isAlwaysThere || !isRecord(value)) return 1;
  return propertiesOf(field).reduce((sum, { key, field }) => sum + countSet(field, value[key]), 0);
}
