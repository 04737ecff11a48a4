import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';
import { sha256 } from '../storage/sha256.ts';
import type { Tables } from '../storage/tables.ts';

export type Link = Tables['links'];

/** Invitations and password resets. Only a hash of each secret is kept. */
@Injectable()
export class LinkRepository {
  constructor(private readonly database: Database) {}

  async insert(link: Link): Promise<void> {
    await this.database.deleteFrom('links').where('expires_at', '<=', new Date().toISOString()).execute();
    await this.database.insertInto('links').values(link).execute();
  }

  find(kind: Link['kind'], secret: string): Promise<Link | undefined> {
    return this.database
      .selectFrom('links')
      .selectAll()
      .where('secret_hash', '=', sha256(secret))
      .where('kind', '=', kind)
      .where('expires_at', '>', new Date().toISOString())
      .executeTakeFirst();
  }

  invitationsTo(projectId: string): Promise<Link[]> {
    return this.database
      .selectFrom('links')
      .selectAll()
      .where('project_id', '=', projectId)
      .where('expires_at', '>', new Date().toISOString())
      .orderBy('expires_at')
      .execute();
  }

  /** True for just one of any callers who try at once. */
  async take(id: string): Promise<boolean> {
    return (
      (await this.database.deleteFrom('links').where('id', '=', id).executeTakeFirstOrThrow())
        .numDeletedRows > 0n
    );
  }

  async removeAll(userId: string, kinds: readonly Link['kind'][]): Promise<void> {
    await this.database
      .deleteFrom('links')
      .where('user_id', '=', userId)
      .where('kind', 'in', kinds)
      .execute();
  }
}
