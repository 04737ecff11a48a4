import { isRecord } from '@berm/fields';
import { checkShape, InputError } from '@berm/project';
import * as z from 'zod';
import { sha256 } from '../storage/sha256.ts';

export interface AttachmentContent {
  readonly hash: string;
  readonly mediaType: string;
  readonly content: Uint8Array;
}

export const UNKNOWN_MEDIA_TYPE = 'application/octet-stream';

const base64 = z.base64();

/**
 * Takes the inline content of attachments out of a project file or a patch of one, leaving each one's hash.
 * Anything malformed is left in place for the schema to name.
 */
export function detachContents(posted: unknown): { rest: unknown; contents: AttachmentContent[] } {
  const contents: AttachmentContent[] = [];
  if (!isRecord(posted) || !isRecord(posted.attachments)) return { rest: posted, contents };
  checkShape(posted.attachments, ['attachments']);

  const attachments = Object.entries(posted.attachments).map(([id, attachment]): [string, unknown] => {
    if (!isRecord(attachment) || !base64.safeParse(attachment.data).success) return [id, attachment];
    const { data, ...described } = attachment;
    const content = Buffer.from(data as string, 'base64');
    const hash = sha256(content);
    if ((described.hash ?? hash) !== hash) {
      throw InputError.at(['attachments', id, 'hash'], 'is not the SHA-256 of the data; leave it out');
    }
    const mediaType = typeof described.mediaType === 'string' ? described.mediaType : UNKNOWN_MEDIA_TYPE;
    contents.push({ hash, mediaType, content });
    return [id, { ...described, hash }];
  });
  return { rest: { ...posted, attachments: Object.fromEntries(attachments) }, contents };
}
