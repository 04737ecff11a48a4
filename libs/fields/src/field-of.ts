import * as z from 'zod';
import type { Field } from './field.ts';

const known = new WeakMap<z.ZodType, Field>();

/**
 * A schema's node of JSON Schema. The fields of a group are converted when they are first read, because
 * converting every kind's schema at once would add a fifth of a second to opening a project.
 */
export function fieldOf(schema: z.ZodType): Field {
  let field = known.get(schema);
  if (!field) known.set(schema, (field = convert(schema)));
  return field;
}

function convert(schema: z.ZodType): Field {
  const shape = structureOf(schema);
  if (shape) return { ...shape, ...schema.meta() } as Field;
  const { $schema: _dialect, ...field } = z.toJSONSchema(schema, { io: 'input' });
  return field as unknown as Field;
}

function structureOf(schema: z.ZodType): Partial<Field> | undefined {
  const inner = (held: z.core.$ZodType): Field => fieldOf(held as z.ZodType);
  if (schema instanceof z.ZodOptional) return inner(schema.unwrap());
  if (schema instanceof z.ZodDefault) return { ...inner(schema.unwrap()), default: schema.def.defaultValue };
  if (schema instanceof z.ZodDiscriminatedUnion) return { oneOf: schema.options.map(inner) };
  if (schema instanceof z.ZodRecord) return { type: 'object', additionalProperties: inner(schema.valueType) };
  if (!(schema instanceof z.ZodObject)) return undefined;

  const members = Object.entries(schema.shape as Record<string, z.ZodType>);
  const properties = {};
  for (const [key, member] of members)
    Object.defineProperty(properties, key, { enumerable: true, get: () => fieldOf(member) });
  const required = members.filter(([, member]) => member._zod.optin === undefined).map(([key]) => key);
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}
