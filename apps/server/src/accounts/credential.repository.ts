import type { Account, ApiToken } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';
import type { Tables } from '../storage/tables.ts';
import { toAccount } from './user.repository.ts';

export type CredentialKind = Tables['credentials']['kind'];

/** Who is calling, and what they proved it with. */
export interface Caller {
  readonly account: Account;
  readonly credentialId: string;
  readonly kind: CredentialKind;
}

@Injectable()
export class CredentialRepository {
  constructor(private readonly database: Database) {}

  async insert(row: Tables['credentials']): Promise<void> {
    await this.database.insertInto('credentials').values(row).execute();
  }

  async findCaller(kind: CredentialKind, secretHash: string): Promise<Caller | undefined> {
    const row = await this.database
      .selectFrom('credentials')
      .innerJoin('users', 'users.id', 'credentials.user_id')
      .select(['credentials.id as credential_id', 'expires_at'])
      .select(['users.id', 'users.name', 'email', 'administrator'])
      .where('secret_hash', '=', secretHash)
      .where('kind', '=', kind)
      .where('disabled', '=', 0)
      .executeTakeFirst();
    if (!row || hasExpired(row.expires_at)) return undefined;
    return { account: toAccount(row), credentialId: row.credential_id, kind };
  }

  async isValid(id: string): Promise<boolean> {
    const query = this.database.selectFrom('credentials').select('expires_at').where('id', '=', id);
    const row = await query.executeTakeFirst();
    return row !== undefined && !hasExpired(row.expires_at);
  }

  async listTokens(userId: string): Promise<ApiToken[]> {
    return this.database
      .selectFrom('credentials')
      .select(['id', 'name', 'created_at as createdAt'])
      .where('user_id', '=', userId)
      .where('kind', '=', 'token')
      .orderBy('created_at')
      .execute();
  }

  /** Says whether the user had such a credential. */
  async remove(userId: string, kind: CredentialKind, id: string): Promise<boolean> {
    const { numDeletedRows } = await this.database
      .deleteFrom('credentials')
      .where('id', '=', id)
      .where('user_id', '=', userId)
      .where('kind', '=', kind)
      .executeTakeFirstOrThrow();
    return numDeletedRows > 0n;
  }

  /** Gives the ids of those removed. */
  async removeAll(userId: string, kinds: readonly CredentialKind[], except: string): Promise<string[]> {
    const rows = await this.database
      .deleteFrom('credentials')
      .where('user_id', '=', userId)
      .where('kind', 'in', kinds)
      .where('id', '!=', except)
      .returning('id')
      .execute();
    return rows.map(({ id }) => id);
  }

  async removeExpired(userId: string): Promise<void> {
    await this.database
      .deleteFrom('credentials')
      .where('user_id', '=', userId)
      .where('expires_at', '<=', new Date().toISOString())
      .execute();
  }
}

function hasExpired(expiresAt: string | null): boolean {
  return expiresAt !== null && Date.parse(expiresAt) <= Date.now();
}
