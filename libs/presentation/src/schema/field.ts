import type { FieldMeta } from '@berm/fields';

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

export type Control =
  | 'number'
  | 'text'
  | 'notes'
  | 'colour'
  | 'flag'
  | 'choice'
  | 'choices'
  | 'pair'
  | 'table'
  | 'group'
  | 'variant'
  | 'collection'
  | 'hidden';

/** @throws for a field that no control can edit, so that a new kind of field cannot go missing unseen. */
export function controlOf(field: Field): Control {
  const { widget, type } = field;
  if (widget === 'point' || widget === 'range') return 'pair';
  if (widget === 'points' || widget === 'rows') return 'table';
  if (widget) return widget;
  if (field.const !== undefined) return 'hidden';
  if (field.oneOf) return 'variant';
  if (field.properties) return 'group';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === 'boolean') return 'flag';
  if (type === 'string') return field.enum || field.reference ? 'choice' : 'text';
  if (type === 'array' && (field.reference || (field.items && field.items.enum))) return 'choices';
  throw new Error(`No control can edit the field "${field.title}".`);
}

export interface Property {
  readonly key: string;
  readonly field: Field;
  /** It must be given, and has no default. */
  readonly required: boolean;
}

/** The fields of a group that people see. */
export function propertiesOf(group: Field): Property[] {
  return Object.entries(group.properties ?? {})
    .filter(([, field]) => controlOf(field) !== 'hidden')
    .map(([key, field]) => ({ key, field, required: group.required?.includes(key) ?? false }));
}

/** Whether an empty one means the same as none, so that it needs no adding or removing. */
export function isBareGroup(field: Field): boolean {
  const isBare = ({ field, required }: Property): boolean =>
    !required && field.default === undefined && (!field.properties || isBareGroup(field));
  return field.properties !== undefined && propertiesOf(field).every(isBare);
}

export function memberOf(collection: Field): Field | undefined {
  return collection.additionalProperties || undefined;
}
