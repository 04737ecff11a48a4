import { LIMITS } from '@berm/fields';
import { anchorSchema } from '@berm/project';
import { TEXT_LIMITS } from '@berm/protocol';
import * as z from 'zod';
import { nameSchema } from '../accounts/account-schemas.ts';
import { headlineSchema } from '../history/history-schemas.ts';
import { eventNumber } from '../http/query-schemas.ts';
import { actorSchema, stampSchema } from '../http/response-schemas.ts';

function prose(longest: number): z.ZodString {
  const isPrintable = (text: string): boolean => !/\p{Cs}|[^\P{Cc}\t\n\r]/u.test(text);
  return z.string().trim().max(longest).refine(isPrintable, 'must be text, with no control characters');
}

const note = prose(TEXT_LIMITS.note).default('');
const userIds = z.array(z.string().max(LIMITS.idLength)).max(TEXT_LIMITS.mentions).default([]);
const verdict = z.enum(['approved', 'changes-requested']);

export const revisionBody = z.strictObject({ name: nameSchema, note, at: eventNumber.optional() });
export const requestBody = z.strictObject({ reviewers: userIds, note });
export const decisionBody = z.strictObject({ verdict, revisionHash: z.string().max(64), note });

export const commentBody = z.strictObject({ text: prose(TEXT_LIMITS.comment).min(1), mentions: userIds });
export const threadBody = commentBody.extend({ anchor: anchorSchema, at: eventNumber.optional() });
export const resolveBody = z.strictObject({ resolved: z.boolean() });

const item = z.strictObject({ projectId: z.string().max(LIMITS.idLength), seq: eventNumber });
export const readBody = z.strictObject({
  items: z.array(item).max(1000).optional().describe('Left out, all of them.'),
});

/* The shapes of answers, for OpenAPI. */

export const revisionSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    note: z.string(),
    seq: z.number().int().describe('The event after which the model was this revision’s.'),
    created: stampSchema,
    hash: z.string(),
    modelHash: z.string(),
    analyses: z.record(z.string(), headlineSchema.extend({ engineVersion: z.number().int() })),
    status: z.enum(['draft', 'in-review', 'changes-requested', 'approved']),
    requests: z.array(stampSchema.extend({ reviewers: z.array(actorSchema), note: z.string() })),
    decisions: z.array(stampSchema.extend({ verdict, note: z.string(), isImported: z.boolean() })),
  })
  .meta({ id: 'Revision' });

export const threadSchema = z
  .object({
    id: z.string(),
    anchor: z.looseObject({ kind: z.enum(['point', 'path', 'check']) }),
    at: z.number().int(),
    subjectHash: z.string(),
    hasChanged: z.boolean(),
    comments: z.array(stampSchema.extend({ text: z.string(), mentions: z.array(actorSchema) })),
    resolved: stampSchema.nullable(),
  })
  .meta({ id: 'Thread' });

export const inboxSchema = z.object({
  items: z.array(
    stampSchema.extend({
      kind: z.enum(['mention', 'review-request', 'review-decision']),
      projectId: z.string(),
      projectTitle: z.string(),
      subjectId: z.string(),
      text: z.string(),
      verdict: verdict.optional(),
      isRead: z.boolean(),
    }),
  ),
  unread: z.number().int(),
});
