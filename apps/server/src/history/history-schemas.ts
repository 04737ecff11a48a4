import * as z from 'zod';
import { actorSchema, changeSchema, eventSchema, stampSchema } from '../http/response-schemas.ts';

/* The shapes of answers, for OpenAPI. */

export const nextSchema = z.number().int().nullable().describe('The `before` of the next page.');

export const headlineSchema = z.object({
  status: z.enum(['solved', 'no-solution', 'invalid', 'failed', 'pending']),
  inputHash: z.string(),
  value: z.object({ key: z.string(), number: z.number() }).optional(),
  utilisation: z.number().optional(),
  passed: z.boolean().optional(),
});

const entry = stampSchema.extend({
  firstSeq: z.number().int(),
  startTime: z.string(),
  type: z.string(),
  payload: z.looseObject({}),
  changes: z.array(changeSchema),
  isAbridged: z.boolean(),
});

export const timelineSchema = z.object({ entries: z.array(entry), next: nextSchema });
export const authorsSchema = z.object({ authors: z.array(actorSchema) });

export const statesSchema = z.object({
  states: z.array(stampSchema.extend({ analyses: z.record(z.string(), headlineSchema) })),
});

export const fieldHistorySchema = z.object({
  versions: z.array(stampSchema.extend({ before: z.unknown(), after: z.unknown() })),
  next: nextSchema,
});

export const breakingEditSchema = z.object({
  outcome: z.enum(['found', 'never-passed', 'not-failing', 'searching']),
  event: eventSchema.optional(),
  passedAt: z.number().int().optional(),
  before: headlineSchema.optional(),
  after: headlineSchema.optional(),
  at: z.number().int().optional().describe('While searching, the `at` with which to ask again.'),
});
