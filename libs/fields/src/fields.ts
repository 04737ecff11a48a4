import type { Quantity } from '@berm/units';
import * as z from 'zod';
import type { ColumnMeta, FieldText, QuantitySource, Suggestion } from './field-meta.ts';
import { LIMITS } from './limits.ts';

/*
 * These builders refuse only what one field can get wrong by itself. Two valid edits can merge into a
 * polygon of two points or a range that runs backwards, so such rules are diagnostics and never belong here.
 */

export interface MeasureOptions extends FieldText {
  readonly quantity: Quantity;
  readonly quantityOf?: QuantitySource;
  readonly periodic?: boolean;
  readonly min?: number;
  /** An exclusive lower bound. */
  readonly above?: number;
  readonly max?: number;
  readonly whole?: boolean;
  readonly suggestions?: readonly Suggestion[];
}

const LARGEST_MEASURE = 1e12;

/** A number in the model's units. */
export function measure({ min, above, max, whole, ...meta }: MeasureOptions): z.ZodNumber {
  const number = whole ? z.number().int() : z.number();
  const floored = above === undefined ? number.min(min ?? -LARGEST_MEASURE) : number.gt(above);
  return floored.max(max ?? LARGEST_MEASURE).meta(meta);
}

/** One of a fixed set of words, each with the name that people see. */
export function choice<const Value extends string>(
  text: FieldText,
  labels: Readonly<Record<Value, string>>,
): z.ZodEnum<{ [Key in Value]: Key }> {
  return z.enum(Object.keys(labels) as [Value, ...Value[]]).meta({ ...text, labels });
}

export function flag(text: FieldText): z.ZodBoolean {
  return z.boolean().meta({ ...text });
}

export function shortText(text: FieldText): z.ZodString {
  return z
    .string()
    .max(LIMITS.nameLength)
    .meta({ ...text });
}

export function colour(text: FieldText): z.ZodString {
  return z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'must be a colour such as #c9b48a')
    .meta({ ...text, widget: 'colour' });
}

export const idSchema = z.string().min(1).max(LIMITS.idLength);

/** The id of an entity in the top-level collection `to`, which may have to be of one `kind`. */
export function reference(text: FieldText, to: string, kind?: string): z.ZodString {
  return idSchema.meta({ ...text, reference: to, ...(kind && { referenceKind: kind }) });
}

/** Several ids from the top-level collection `to`, held as one value. */
export function references(text: FieldText, to: string): z.ZodArray<z.ZodString> {
  return z
    .array(idSchema)
    .max(LIMITS.entitiesPerCollection)
    .meta({ ...text, reference: to });
}

/** The keys that lead from the top of the project to a number, held as one value. */
export function inputPath(
  text: FieldText & { readonly among?: string },
): z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>> {
  return z
    .array(z.union([idSchema, z.number().int().min(0).max(LIMITS.pointsPerList)]))
    .max(LIMITS.nesting)
    .meta({ ...text, widget: 'input' });
}

/** The key of one of the values of another analysis's result. */
export function resultKey(text: FieldText): z.ZodString {
  return idSchema.meta({ ...text, widget: 'result' });
}

const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
const pair = z.tuple([coordinate, coordinate]);
type PairSchema = typeof pair;

const X_AND_Y: readonly ColumnMeta[] = [
  { title: 'x', quantity: 'length' },
  { title: 'y', quantity: 'length' },
];

export function point(text: FieldText): PairSchema {
  return pair.meta({ ...text, widget: 'point', columns: X_AND_Y });
}

/** `[from, to]`. */
export function range(text: FieldText, quantity: Quantity = 'length'): PairSchema {
  return pair.meta({ ...text, widget: 'range', quantity });
}

/** A polyline or polygon in the section. Its key must be `points` or `polygon`, so that its vertices merge one by one. */
export function pointList(text: FieldText): z.ZodArray<PairSchema> {
  return z
    .array(pair)
    .max(LIMITS.pointsPerList)
    .meta({ ...text, widget: 'points', columns: X_AND_Y });
}

/** A table of numbers, held as one value. */
export function rows(
  text: FieldText,
  columns: readonly ColumnMeta[],
  most: number = LIMITS.pointsPerList,
): z.ZodArray<z.ZodArray<z.ZodNumber>> {
  return z
    .array(z.array(coordinate).length(columns.length))
    .max(most)
    .meta({ ...text, widget: 'rows', columns });
}

/** An object with these keys and no others. */
export function group<Shape extends z.ZodRawShape>(
  text: FieldText,
  shape: Shape,
): z.ZodObject<z.util.Writeable<Shape>, z.core.$strict> {
  return z.strictObject(shape).meta({ ...text });
}

/** Entities keyed by id. */
export function collection<Entity extends z.ZodType>(
  text: FieldText,
  entity: Entity,
): z.ZodRecord<z.ZodString, Entity> {
  return z.record(idSchema, entity).meta({ ...text, widget: 'collection' });
}

/** The keys that any entity may carry for people's sake. No solver reads them. */
export const described = {
  name: shortText({ title: 'Name' }).optional(),
  notes: z
    .string()
    .max(LIMITS.notesLength)
    .meta({ title: 'Notes', widget: 'notes', advanced: true })
    .optional(),
};

export const switchable = {
  enabled: flag({
    title: 'Switched on',
    description: 'Switch off to leave it out without deleting it.',
  }).default(true),
};
