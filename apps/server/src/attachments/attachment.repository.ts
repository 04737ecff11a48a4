import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';
import type { AttachmentContent } from './detach-contents.ts';

@Injectable()
export class AttachmentRepository {
  constructor(private readonly database: Database) {}

  /** Stores all of them, or none if `checkTotal` throws at the bytes that the project would then hold. */
  async insert(
    projectId: string,
    contents: readonly AttachmentContent[],
    checkTotal: (bytes: number) => void,
  ): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      for (const { hash, mediaType, content } of contents) {
        await transaction
          .insertInto('attachment_contents')
          .values({ hash, content })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
        await transaction
          .insertInto('attachments')
          .values({ project_id: projectId, hash, media_type: mediaType, bytes: content.length })
          .onConflict((conflict) =>
            conflict.columns(['project_id', 'hash']).doUpdateSet({ media_type: mediaType }),
          )
          .execute();
      }
      const total = await transaction
        .selectFrom('attachments')
        .select((select) => select.fn.sum('bytes').as('bytes'))
        .where('project_id', '=', projectId)
        .executeTakeFirstOrThrow();
      checkTotal(Number(total.bytes));
    });
  }

  find(projectId: string, hash: string): Promise<AttachmentContent | undefined> {
    return this.database
      .selectFrom('attachments')
      .innerJoin('attachment_contents', 'attachment_contents.hash', 'attachments.hash')
      .select(['attachments.hash', 'media_type as mediaType', 'content'])
      .where('project_id', '=', projectId)
      .where('attachments.hash', '=', hash)
      .executeTakeFirst();
  }
}
