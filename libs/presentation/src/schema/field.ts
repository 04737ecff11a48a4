import { type Field, memberOf } from '@berm/fields';

export { type Field, memberOf };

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
  | 'input'
  | 'result'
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
