import { InputError, parseWith, pathSchema } from '@berm/project';
import * as z from 'zod';
import type { StoredEvent } from '../journal/event.ts';
import { actorSchema } from '../journal/payloads.ts';

/*
 * An archive is JSON Lines: a header, the events of the main design and then of each option, the attachments and
 * the results of revisions, and an end mark.
 */

export const ARCHIVE_VERSION = 1;
export const ARCHIVE_MEDIA_TYPE = 'application/x-ndjson';

const hash = z.string();

const headerSchema = z.strictObject({
  berm: z.literal('archive'),
  version: z.literal(ARCHIVE_VERSION),
  title: z.string(),
  /** The last event of each journal, the main design's first. */
  journals: z.array(z.strictObject({ id: z.string(), seq: z.number().int().min(1), hash })).min(1),
});

const eventSchema = z.strictObject({
  journal: z.string(),
  seq: z.number().int(),
  time: z.string(),
  type: z.string(),
  actor: actorSchema,
  payload: z.unknown(),
  changes: z.array(z.strictObject({ path: pathSchema, before: z.unknown(), after: z.unknown() })),
  update: z.string().nullable(),
  hash,
});

const LINE_SCHEMAS = {
  journal: eventSchema,
  attachment: z.strictObject({ attachment: hash, mediaType: z.string(), data: z.string() }),
  result: z.strictObject({ result: hash, content: z.unknown() }),
  end: z.strictObject({ end: z.literal(true) }),
};

export type ArchiveHeader = z.output<typeof headerSchema>;
export type ArchiveLine = z.output<(typeof LINE_SCHEMAS)[keyof typeof LINE_SCHEMAS]>;

export function lineOf(line: ArchiveHeader | ArchiveLine): string {
  return `${JSON.stringify(line)}\n`;
}

export function eventLine(journal: string, { update, ...event }: StoredEvent): string {
  return lineOf({
    journal,
    ...event,
    changes: [...event.changes] as never,
    update: update && Buffer.from(update).toString('base64'),
  });
}

export function eventOf({ journal, update, ...event }: z.output<typeof eventSchema>): StoredEvent {
  return { ...event, update: update === null ? null : Buffer.from(update, 'base64') } as StoredEvent;
}

/** @throws InputError */
export function readHeader(text: string | undefined): ArchiveHeader {
  const { berm, version, ...rest } = jsonObject(text ?? '') ?? {};
  if (berm !== 'archive')
    throw InputError.at([], 'This is not a Berm archive. Export one from a project’s audit log.');
  if (typeof version === 'number' && version > ARCHIVE_VERSION) {
    throw InputError.at(
      [],
      `The archive is of the newer version ${version}; this Berm reads ${ARCHIVE_VERSION}. Upgrade Berm.`,
    );
  }
  const parsed = parseWith(headerSchema, { berm, version, ...rest });
  if ('errors' in parsed) throw new InputError(parsed.errors);
  return parsed.value;
}

/** Gives nothing for text that is no line of an archive. */
export function readLine(text: string): ArchiveLine | undefined {
  const object = jsonObject(text);
  const [, schema] = Object.entries(LINE_SCHEMAS).find(([key]) => object && key in object) ?? [];
  return schema?.safeParse(object).data;
}

function jsonObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
