import { entityOf, groupOf, isRecord, valueAt, type Variant } from '@berm/fields';
import { isEqual } from '@berm/project';
import { controlOf, type Field, memberOf, propertiesOf } from './field.ts';

export { groupOf, type Variant, variantOf, variantsOf } from '@berm/fields';

/**
 * The least that a new value holds. Numbers are left for the engineer to give: Berm makes up no strength.
 */
export function blankOf(group: Field): Record<string, unknown> {
  const blank: Record<string, unknown> = {};
  for (const key of group.required ?? []) {
    const field = group.properties?.[key];
    if (!field) continue;
    const control = controlOf(field);
    if (field.const !== undefined) blank[key] = field.const;
    else if (control === 'table' || control === 'choices') blank[key] = [];
    else if (control === 'group') blank[key] = blankOf(field);
  }
  return blank;
}

/** A value of another variant, keeping each field that means the same in both. Others come from `earlier`. */
export function changeVariant(
  field: Field,
  value: unknown,
  to: Variant,
  earlier: unknown = {},
): Record<string, unknown> {
  const before = groupOf(field, value)?.properties;
  const kept = propertiesOf(to.group).flatMap(({ key, field: after }): [string, unknown][] => {
    const [was, held] = [entityOf(before, key), valueAt(value, [key])];
    return was && held !== undefined && isEqual(meaning(was), meaning(after)) ? [[key, held]] : [];
  });
  return { ...blankOf(to.group), ...(earlier as object), ...Object.fromEntries(kept) };
}

/** Whether a value holds everything that its schema requires. */
export function isComplete(field: Field, value: unknown): boolean {
  if (Array.isArray(value)) return value.every((item) => item !== undefined && item !== null);
  if (!isRecord(value)) return value !== undefined;
  const member = memberOf(field);
  if (member) return Object.values(value).every((entity) => isComplete(member, entity));
  const group = groupOf(field, value);
  return (
    group !== undefined &&
    propertiesOf(group).every(({ key, field, required }) =>
      value[key] === undefined ? !required : isComplete(field, value[key]),
    )
  );
}

function meaning({ default: _default, advanced, description, whenEmpty, ...rest }: Field): Field {
  return rest;
}
