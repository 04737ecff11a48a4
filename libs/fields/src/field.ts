import type { FieldMeta } from './field-meta.ts';
import { entityOf, type Path, valueAt } from './path.ts';

/** One node of the project's JSON Schema, with the keys that forms read. */
export interface Field extends FieldMeta {
  readonly type?: string;
  readonly const?: string | number;
  readonly enum?: readonly string[];
  readonly default?: unknown;
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  readonly items?: Field | false;
  readonly prefixItems?: readonly Field[];
  readonly properties?: Readonly<Record<string, Field>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Field | false;
  readonly oneOf?: readonly Field[];
}

export function memberOf(collection: Field): Field | undefined {
  return collection.additionalProperties || undefined;
}

/** One of the forms that a value may take, such as one strength model. */
export interface Variant {
  /** `kind` or `model`. */
  readonly key: string;
  readonly tag: string;
  readonly group: Field;
}

export function variantsOf(field: Field): Variant[] {
  return (field.oneOf ?? []).flatMap((group) => {
    const properties = group.properties ?? {};
    const key = group.required?.find((name) => properties[name]?.const);
    return key === undefined ? [] : [{ key, tag: String(properties[key]?.const), group }];
  });
}

export function variantOf(field: Field, value: unknown): Variant | undefined {
  return variantsOf(field).find(({ key, tag }) => valueAt(value, [key]) === tag);
}

/** The group that describes a value: the field itself, or the variant that the value takes. */
export function groupOf(field: Field, value: unknown): Field | undefined {
  return field.oneOf ? variantOf(field, value ?? field.default)?.group : field;
}

/** The schema of the value at a path from a root. The value decides which variant is followed at each step. */
export function fieldIn(root: Field, whole: unknown, path: Path): Field | undefined {
  let field: Field | undefined = root;
  let value = whole;
  for (const key of path) {
    if (!field) break;
    const held: unknown = value ?? field.default;
    field = childOf(field, held, key);
    value = valueAt(held, [key]);
  }
  return field;
}

/** The schema of one key of a value. */
export function childOf(field: Field, value: unknown, key: string | number): Field | undefined {
  if (typeof key === 'number') return field.prefixItems?.[key] ?? (field.items || undefined);
  return memberOf(field) ?? entityOf(groupOf(field, value)?.properties, key);
}
