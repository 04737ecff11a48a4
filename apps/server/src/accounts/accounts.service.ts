import type { Account, User } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { ProblemError } from '../http/problem-error.ts';
import { type NewAccount, normalEmail } from './account-schemas.ts';
import { hashPassword } from './passwords.ts';
import { UserRepository } from './user.repository.ts';

@Injectable()
export class AccountsService {
  constructor(private readonly users: UserRepository) {}

  /** The first account is always an administrator, so that a server never lacks one. */
  async add(
    { email, name, password, administrator }: NewAccount,
    { mustBeFirst = false } = {},
  ): Promise<Account> {
    const decide = (isFirst: boolean): Account => {
      if (mustBeFirst && !isFirst) throw alreadySetUp();
      return { id: randomUUID(), name, email, administrator: administrator || isFirst };
    };
    const account = await this.users.insert(decide, await hashPassword(password));
    if (!account) throw new ProblemError(409, `There is already an account for ${email}.`);
    return account;
  }

  async getByEmail(email: string): Promise<Account> {
    const found = await this.users.findByEmail(normalEmail(email));
    if (!found)
      throw new ProblemError(404, `There is no account for ${email}. An administrator can add one.`);
    return found.account;
  }

  list(): Promise<User[]> {
    return this.users.list();
  }

  isEmpty(): Promise<boolean> {
    return this.users.isEmpty();
  }
}

export function alreadySetUp(): ProblemError {
  return new ProblemError(409, 'This server already has its administrator. Sign in instead.');
}
