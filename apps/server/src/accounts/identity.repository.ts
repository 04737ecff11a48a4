import type { User } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';
import { toUser } from './user.repository.ts';

/** How a provider of single sign-on names a person. Unlike an email address, it is never given to another. */
export interface Identity {
  readonly issuer: string;
  readonly subject: string;
}

@Injectable()
export class IdentityRepository {
  constructor(private readonly database: Database) {}

  async userOf({ issuer, subject }: Identity): Promise<User | undefined> {
    const row = await this.database
      .selectFrom('identities')
      .innerJoin('users', 'users.id', 'identities.user_id')
      .selectAll('users')
      .where('issuer', '=', issuer)
      .where('subject', '=', subject)
      .executeTakeFirst();
    return row && toUser(row);
  }

  /** False if the account has another identity from that provider already. */
  async link(identity: Identity, userId: string): Promise<boolean> {
    const added = await this.database
      .insertInto('identities')
      .values({ ...identity, user_id: userId })
      .onConflict((conflict) => conflict.doNothing())
      .returning('user_id')
      .executeTakeFirst();
    return added !== undefined;
  }
}
