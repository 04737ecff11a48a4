import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';
import { takeTurn } from '../storage/dialect.ts';
import type { AttachmentContent } from './detach-contents.ts';

/** A design option shares the attachments of its main design. */
@Injectable()
export class AttachmentRepository {
  constructor(private readonly database: Database) {}

  /** Stores all of them, or none if `checkTotal` throws at the bytes that the project would then hold. */
  async insert(
    holderId: string,
    contents: readonly AttachmentContent[],
    checkTotal: (bytes: number) => void,
  ): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      const journal = transaction.selectFrom('journals').select('main_id').where('project_id', '=', holderId);
      // A new project's attachments are stored before its journal exists.
      const projectId = (await journal.executeTakeFirst())?.main_id ?? holderId;
      await takeTurn(transaction, 'attachments');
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

  async hashes(mainId: string): Promise<string[]> {
    const rows = await this.database
      .selectFrom('attachments')
      .select('hash')
      .where('project_id', '=', mainId)
      .orderBy('hash')
      .execute();
    return rows.map(({ hash }) => hash);
  }

  find(projectId: string, hash: string): Promise<AttachmentContent | undefined> {
    return this.database
      .selectFrom('attachments')
      .innerJoin('attachment_contents', 'attachment_contents.hash', 'attachments.hash')
      .innerJoin('journals', 'journals.main_id', 'attachments.project_id')
      .select(['attachments.hash', 'media_type as mediaType', 'content'])
      .where('journals.project_id', '=', projectId)
      .where('attachments.hash', '=', hash)
      .executeTakeFirst();
  }
}
