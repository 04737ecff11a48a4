import { anchorSchema } from '@berm/project';
import { ROLES } from '@berm/protocol';
import * as z from 'zod';

const id = z.string().min(1);
const seq = z.number().int().min(1);
const hash = z.string().regex(/^[0-9a-f]{64}$/);
const role = z.enum(ROLES);
export const actorSchema = z.strictObject({ id, name: z.string() });

const recordedResult = z.object({
  status: z.enum(['solved', 'no-solution', 'invalid', 'failed']),
  inputHash: hash,
  value: z.object({ key: z.string(), number: z.number() }).optional(),
  utilisation: z.number().optional(),
  passed: z.boolean().optional(),
  engineVersion: z.number().int(),
  /** Of the whole result, which is kept beside the journal. */
  hash,
});

/** What each type of event records beside its changes. Stored types and keys are never renamed. */
export const PAYLOAD_SCHEMAS = {
  /** The first event. Its actor is the first owner, unless `main` makes it an option's. */
  create: z.object({
    projectId: id,
    main: z.object({ seq, hash }).optional(),
    copyOf: z.object({ projectId: id, seq }).optional(),
  }),
  /** `clientIds` are the Yjs client ids that this edit was the first to use. */
  edit: z.object({ clientIds: z.array(z.number().int()).optional() }),
  /** An edit that brought back the model of an earlier event. */
  restore: z.object({ seq }),
  /** An edit that took changes from an option, as it stood at the event with that number and hash. */
  merge: z.object({ optionId: id, name: z.string(), optionSeq: seq, optionHash: hash }),
  /** A role of null takes the member off the project. */
  member: z.object({
    user: actorSchema.extend({ email: z.string() }),
    role: role.nullable(),
    invitationId: id.optional(),
  }),
  invitation: z.object({ id, role, expiresAt: z.string(), revoked: z.boolean() }),
  archive: z.object({ archived: z.boolean() }),
  /** The events before this came in an archive. Its actor becomes the only member. */
  import: z.object({}),

  /** With no `at`, the model is the one at this event. */
  revision: z.object({
    id,
    name: z.string(),
    note: z.string(),
    at: seq.optional(),
    modelHash: hash,
    analyses: z.record(z.string(), recordedResult),
  }),
  'review-request': z.object({
    revisionId: id,
    name: z.string(),
    reviewers: z.array(actorSchema),
    /** The ids of those who were told. */
    notified: z.array(id),
    note: z.string(),
  }),
  'review-decision': z.object({
    revisionId: id,
    name: z.string(),
    revisionHash: hash,
    verdict: z.enum(['approved', 'changes-requested']),
    notified: z.array(id),
    note: z.string(),
  }),

  /** The first comment of a thread has its `subject`. */
  comment: z.object({
    threadId: id,
    text: z.string(),
    mentions: z.array(actorSchema),
    subject: z.object({ anchor: anchorSchema, at: seq, hash }).optional(),
  }),
  'thread-changed': z.object({ threadId: id, resolved: z.boolean() }),

  option: z.object({ id, name: z.string(), at: seq }),
  'option-changed': z.object({ id, name: z.string(), closed: z.boolean() }),
};

export type Payloads = {
  readonly [Type in keyof typeof PAYLOAD_SCHEMAS]: z.output<(typeof PAYLOAD_SCHEMAS)[Type]>;
};

export const EVENT_TYPES = Object.keys(PAYLOAD_SCHEMAS) as (keyof Payloads)[];

/** The types of event that carry a Yjs update. */
export const EDIT_TYPES: readonly (keyof Payloads)[] = ['create', 'edit', 'restore', 'merge'];
