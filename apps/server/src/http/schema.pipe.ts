import { InputError, parseWith } from '@berm/project';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type * as z from 'zod';

/** Checks each parameter that declares a schema, with the same messages as a project file gets. */
export class SchemaPipe implements PipeTransform {
  transform(value: unknown, { schema, data: name }: ArgumentMetadata): unknown {
    if (!schema) return value;
    const parsed = parseWith(schema as z.ZodType, value);
    if ('value' in parsed) return parsed.value;
    const place = name === undefined ? [] : [name];
    throw new InputError(parsed.errors.map((error) => ({ ...error, path: [...place, ...error.path] })));
  }
}
