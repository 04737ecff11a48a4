import type { Account, User } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { Database, type Queries } from '../storage/database.ts';
import { takeTurn } from '../storage/dialect.ts';
import type { Tables } from '../storage/tables.ts';

type UserRow = Tables['users'];

@Injectable()
export class UserRepository {
  constructor(private readonly database: Database) {}

  async isEmpty(queries: Queries = this.database): Promise<boolean> {
    return !(await queries.selectFrom('users').select('id').limit(1).executeTakeFirst());
  }

  async findByEmail(
    email: string,
  ): Promise<{ account: Account; passwordHash: string; disabled: boolean } | undefined> {
    const query = this.database.selectFrom('users').selectAll().where('email', '=', email);
    const row = await query.executeTakeFirst();
    return row && { account: toAccount(row), passwordHash: row.password_hash, disabled: row.disabled === 1 };
  }

  async find(id: string): Promise<User | undefined> {
    const row = await this.database.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
    return row && toUser(row);
  }

  async list(): Promise<User[]> {
    return (await this.database.selectFrom('users').selectAll().orderBy('email').execute()).map(toUser);
  }

  async update(id: string, values: Partial<Pick<UserRow, 'password_hash' | 'disabled'>>): Promise<void> {
    await this.database.updateTable('users').set(values).where('id', '=', id).execute();
  }

  /**
   * Adds the account that `decide` makes, knowing whether it would be the first.
   * Gives nothing if its email is taken.
   */
  async insert(decide: (isFirst: boolean) => Account, passwordHash: string): Promise<Account | undefined> {
    return this.database.transaction().execute(async (transaction) => {
      await takeTurn(transaction, 'users');
      const account = decide(await this.isEmpty(transaction));
      const inserted = await transaction
        .insertInto('users')
        .values({
          ...account,
          administrator: Number(account.administrator),
          disabled: 0,
          password_hash: passwordHash,
          created_at: new Date().toISOString(),
        })
        .onConflict((conflict) => conflict.column('email').doNothing())
        .returning('id')
        .executeTakeFirst();
      return inserted && account;
    });
  }
}

export function toAccount(row: Pick<UserRow, 'id' | 'name' | 'email' | 'administrator'>): Account {
  return { id: row.id, name: row.name, email: row.email, administrator: row.administrator === 1 };
}

export function toUser(row: UserRow): User {
  return { ...toAccount(row), disabled: row.disabled === 1 };
}
