import { isRecord, type Path, valueAt } from '@berm/fields';
import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import type { FieldError } from './input-error.ts';

const MOST_ERRORS = 50;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  object: 'an object',
  record: 'an object keyed by id',
  array: 'a list',
  tuple: 'a pair of numbers',
};

/** Checks `input` against a schema, giving its output or an engineer's account of each bad field. */
export function parseWith<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { readonly value: z.output<Schema> } | { readonly errors: FieldError[] } {
  const parsed = schema.safeParse(input, { error: knownKeys });
  if (parsed.success) return { value: parsed.data };
  const errors = parsed.error.issues.slice(0, MOST_ERRORS).flatMap((issue) => describe(issue, input));
  return { errors: errors.slice(0, MOST_ERRORS) };
}

/** Only an error map sees the object's schema, so it hands the known keys on in the issue's message. */
function knownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  return issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape).join(' ') : ' ';
}

function describe(issue: z.core.$ZodIssue, input: unknown): FieldError[] {
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys') {
    const known = issue.message.split(' ');
    return issue.keys.map((key) => ({ path: [...path, key], message: unknownKey(key, known) }));
  }
  return [{ path, message: cause(issue, valueAt(input, path)) }];
}

function cause(issue: z.core.$ZodIssue, found: unknown): string {
  switch (issue.code) {
    case 'invalid_type': {
      const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
      return found === undefined
        ? `is missing; it must be ${wanted}`
        : `must be ${wanted}, not ${show(found)}`;
    }
    case 'too_small':
      return outOfRange(
        issue,
        `${issue.inclusive === false ? 'more than' : 'at least'} ${issue.minimum}`,
        found,
      );
    case 'too_big':
      return outOfRange(
        issue,
        `${issue.inclusive === false ? 'less than' : 'at most'} ${issue.maximum}`,
        found,
      );
    case 'invalid_value':
      return notAmong(issue.values, found);
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? notAmong(issue.options, found)
        : issue.message;
    case 'invalid_key':
      return 'is no usable id; an id has from 1 to 100 characters';
    default:
      return issue.message;
  }
}

/** What was found may be text where the schema read a number from it, or trimmed it. */
function outOfRange({ origin }: { readonly origin: string }, bound: string, found: unknown): string {
  if (Array.isArray(found)) return `must have ${bound} items, not ${found.length}`;
  if (origin !== 'string' || typeof found !== 'string') return `must be ${bound}, not ${String(found)}`;
  if (found.trim() === '' && bound === 'at least 1') return 'must not be empty';
  return `must have ${bound} characters, not ${found.length}`;
}

function notAmong(allowed: readonly unknown[], found: unknown): string {
  const list = allowed.length === 1 ? show(allowed[0]) : `one of ${allowed.map(show).join(', ')}`;
  if (found === undefined) return `is missing; it must be ${list}`;
  const near = typeof found === 'string' ? nearest(found, allowed.map(String)) : undefined;
  return `must be ${list}, not ${show(found)}${near ? `; did you mean "${near}"?` : ''}`;
}

function unknownKey(key: string, known: string[]): string {
  const near = nearest(key, known);
  return near ? `is not a known key; did you mean "${near}"?` : `is not a known key; use ${known.join(', ')}`;
}

function nearest(word: string, known: string[]): string | undefined {
  if (word.length > 60) return undefined;
  const lowered = known.map((name) => name.toLowerCase());
  const best = closest(word.toLowerCase(), lowered);
  const closeEnough = distance(word.toLowerCase(), best) <= Math.max(1, Math.floor(word.length / 3));
  return closeEnough ? known[lowered.indexOf(best)] : undefined;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
