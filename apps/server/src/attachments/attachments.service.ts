import { LIMITS } from '@berm/fields';
import type { ProjectFile } from '@berm/project';
import { Injectable } from '@nestjs/common';
import { ProblemError } from '../http/problem-error.ts';
import { formatBytes, SERVER_LIMITS } from '../limits.ts';
import { AttachmentRepository } from './attachment.repository.ts';
import { type AttachmentContent, UNKNOWN_MEDIA_TYPE } from './detach-contents.ts';

const MEDIA_TYPE = /^[\w.+-]{1,60}\/[\w.+-]{1,120}$/;

/** Keeps the content of attachments by hash, outside the shared document. */
@Injectable()
export class AttachmentsService {
  constructor(private readonly repository: AttachmentRepository) {}

  async store(projectId: string, contents: readonly AttachmentContent[]): Promise<void> {
    if (contents.length === 0) return;
    const { attachmentBytesPerProject: limit } = SERVER_LIMITS;
    const typed = contents.map((content) => ({ ...content, mediaType: plainMediaType(content.mediaType) }));
    await this.repository.insert(projectId, typed, (bytes) => {
      if (bytes > limit)
        throw new ProblemError(413, `A project may hold ${formatBytes(limit)} of attachments.`);
    });
  }

  /** Gives a new project the attachments that its file names, from the project that it was copied from. */
  async copy(sourceId: string, projectId: string, { attachments = {} }: ProjectFile): Promise<void> {
    for (const { hash } of Object.values(attachments)) {
      const stored = hash === undefined ? undefined : await this.repository.find(sourceId, hash);
      if (stored) await this.store(projectId, [stored]);
    }
  }

  async get(projectId: string, hash: string): Promise<AttachmentContent> {
    const attachment = await this.repository.find(projectId, hash);
    if (!attachment) throw new ProblemError(404, 'This project has no such attachment.');
    return attachment;
  }

  /**
   * The file with content in place of hashes. An attachment keeps its hash if the project was never sent its
   * content, or if the file would grow too large to be read again.
   */
  async inline(projectId: string, file: ProjectFile): Promise<ProjectFile> {
    if (!file.attachments) return file;
    const attachments = { ...file.attachments };
    let room = LIMITS.fileBytes - Buffer.byteLength(JSON.stringify(file));
    for (const [id, { hash, ...described }] of Object.entries(attachments)) {
      const stored = hash === undefined ? undefined : await this.repository.find(projectId, hash);
      if (!stored || stored.content.length * (4 / 3) > room) continue;
      const data = Buffer.from(stored.content).toString('base64');
      room -= data.length;
      attachments[id] = { ...described, data };
    }
    return { ...file, attachments };
  }
}

/** The type without its parameters. It goes into a header, so anything else is taken as plain bytes. */
export function plainMediaType(text: string | undefined): string {
  const type = text?.split(';')[0]?.trim().toLowerCase() ?? '';
  return MEDIA_TYPE.test(type) ? type : UNKNOWN_MEDIA_TYPE;
}
