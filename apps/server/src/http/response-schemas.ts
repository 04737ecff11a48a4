import { ROLES } from '@berm/protocol';
import * as z from 'zod';

/* The shapes of answers, for OpenAPI. The tests hold real answers against them. */

const path = z.array(z.union([z.string(), z.number()]));
const seq = z.number().int().describe('An event number.');
const role = z.enum(ROLES);
const actor = z.object({ id: z.string(), name: z.string() });
const hash = z.string().describe('SHA-256, in hexadecimal.');

export const stampSchema = z.object({ seq, time: z.string(), actor });
export const changeSchema = z.object({ path, before: z.unknown(), after: z.unknown() });
export { actor as actorSchema };

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.number().int(),
    detail: z.string(),
    errors: z.array(z.object({ path, message: z.string() })).optional(),
  })
  .meta({ id: 'Problem' });

export const accountSchema = actor
  .extend({ email: z.string(), administrator: z.boolean() })
  .meta({ id: 'Account' });

export const userSchema = accountSchema.extend({ disabled: z.boolean() });

export const linkSecretSchema = z.object({ token: z.string(), expiresAt: z.string() });

export const tokenSchema = z.object({ id: z.string(), name: z.string(), createdAt: z.string() });

export const projectSummarySchema = z
  .object({
    id: z.string(),
    title: z.string(),
    role,
    generation: z.string(),
    seq,
    updatedAt: z.string(),
    archived: z.boolean(),
    option: z.object({ name: z.string(), mainId: z.string() }).nullable(),
  })
  .meta({ id: 'ProjectSummary' });

export const projectFileSchema = z
  .looseObject({ format: z.number().int() })
  .meta({ id: 'ProjectFile', description: 'Its full JSON Schema is at /api/project.schema.json.' });

export const seqSchema = z.object({ seq });

export const memberSchema = actor.extend({ email: z.string(), role }).meta({ id: 'Member' });

export const eventSchema = z
  .object({
    seq,
    time: z.string(),
    type: z.string(),
    actor,
    payload: z.looseObject({}),
    changes: z.array(changeSchema),
    updateHash: hash.nullable(),
    hash,
  })
  .meta({ id: 'Event' });

export const attachmentSchema = z.object({ hash, mediaType: z.string() });

const check = z.looseObject({
  id: z.string(),
  title: z.string(),
  effect: z.number(),
  resistance: z.number(),
  unit: z.string(),
  utilisation: z.number(),
  passed: z.boolean(),
});

const message = z.looseObject({
  severity: z.enum(['error', 'warning', 'info']),
  code: z.string(),
  text: z.string(),
  path: path.optional(),
});

const result = z
  .object({
    status: z.enum(['solved', 'no-solution', 'invalid', 'failed', 'pending']),
    inputHash: hash,
    engineVersion: z.number().int().optional(),
    cancelled: z.boolean().optional(),
    values: z.record(z.string(), z.number()),
    checks: z.array(check),
    messages: z.array(message),
    tables: z.array(z.looseObject({})),
    figures: z.array(z.looseObject({})),
    stats: z.record(z.string(), z.number()),
  })
  .meta({ id: 'Result' });

export const resultsSchema = z.object({ seq, analyses: z.record(z.string(), result) });
