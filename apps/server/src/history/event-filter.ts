import { LIMITS } from '@berm/fields';
import { type Change, changeAt, isEqual, isWithin, pathSchema } from '@berm/project';
import * as z from 'zod';
import { wholeNumber } from '../http/query-schemas.ts';
import { EVENT_TYPES } from '../journal/payloads.ts';

const LONGEST_PATH = 4000;

/** Anything that is not JSON is left as it came, so that the error can quote it. */
function parsedPath(text: unknown): unknown {
  try {
    return typeof text === 'string' && text.length <= LONGEST_PATH ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

export const pathQuery = z.preprocess(parsedPath, pathSchema.min(1)).describe('A JSON array of keys.');

const time = z
  .union(
    [z.iso.datetime({ offset: true }), z.iso.date()],
    'must be a date or time such as 2026-03-01 or 2026-03-01T09:30:00Z',
  )
  .transform((text) => new Date(text).toISOString());

export const filterQuery = z.strictObject({
  actor: z.string().max(LIMITS.idLength).optional().describe('The id of a person.'),
  type: z.enum(EVENT_TYPES).optional(),
  path: pathQuery.optional(),
  from: time.optional().describe('Leaves out what came before this time.'),
  to: time.optional().describe('Leaves out this time and what came after.'),
});

export type EventFilter = z.output<typeof filterQuery>;

export function pageQuery(
  usual: number,
  most: number,
): { before: z.ZodOptional<z.ZodType<number>>; limit: z.ZodDefault<z.ZodType<number>> } {
  return {
    before: wholeNumber(1).optional().describe('The `next` of the page before.'),
    limit: wholeNumber(1, most).default(usual),
  };
}

/** Whether a change alters the value at a path. */
export function alters(change: Change, path: Change['path']): boolean {
  if (isWithin(change.path, path)) return true;
  if (!isWithin(path, change.path)) return false;
  const { before, after } = changeAt(path, change);
  return !isEqual(before, after);
}
