import { isRecord } from '@berm/fields';
import { projectJsonSchema } from './project-schema.ts';

/**
 * The JSON Schema of a project file, for text editors and other tools. Each group of fields is written once,
 * under `$defs`, and named by its title. Zod can do this too, but by numbers that all shift when a field is added.
 */
export function publishedJsonSchema(): Record<string, unknown> {
  const definitions: Record<string, unknown> = {};
  const nameOfText = new Map<string, string>();

  const define = (title: string, group: unknown): string => {
    const text = JSON.stringify(group);
    const name = nameOfText.get(text) ?? unusedName(title, definitions);
    nameOfText.set(text, name);
    definitions[name] = group;
    return name;
  };
  const withReferences = (object: object): Record<string, unknown> =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, refer(value)]));
  const refer = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(refer);
    if (!isRecord(value)) return value;
    const part = withReferences(value);
    if (typeof part.title !== 'string' || !(part.properties ?? part.oneOf)) return part;
    return { $ref: `#/$defs/${define(part.title, part)}` };
  };

  return { ...withReferences(projectJsonSchema()), $defs: definitions };
}

function unusedName(title: string, taken: object): string {
  const stem = (title.toLowerCase().match(/[a-z0-9]+/g) ?? ['group']).join('-');
  let name = stem;
  for (let count = 2; Object.hasOwn(taken, name); count++) name = `${stem}-${count}`;
  return name;
}
