import { InputError } from '@berm/project';
import type { Account, LinkSecret, User } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { sha256 } from '../storage/sha256.ts';
import type { Caller } from './credential.repository.ts';
import { CredentialsService } from './credentials.service.ts';
import { LinkRepository } from './link.repository.ts';
import { newSecret } from './new-secret.ts';
import { hashPassword } from './passwords.ts';
import { SignInService } from './sign-in.service.ts';
import { UserRepository } from './user.repository.ts';

const HOUR_MS = 3_600_000;

/** Takes an account back from whoever should no longer have it: by a new password, or by disabling it. */
@Injectable()
export class RecoveryService {
  constructor(
    private readonly users: UserRepository,
    private readonly links: LinkRepository,
    private readonly credentials: CredentialsService,
    private readonly signIns: SignInService,
  ) {}

  /** Every other sign-in ends. API tokens stay, since scripts depend on them. */
  async changePassword(
    { account, credentialId }: Caller,
    current: string,
    password: string,
    address: string,
  ): Promise<void> {
    await this.signIns.check(account.email, current, address).catch((error: unknown) => {
      const isWrong = error instanceof ProblemError && error.status === 401;
      throw isWrong ? InputError.at(['current'], 'password is wrong') : error;
    });
    await this.#setPassword(account.id, password);
    await this.credentials.revokeAll(account.id, ['session'], credentialId);
  }

  /** It replaces any earlier link for that account. */
  async resetLink(userId: string): Promise<LinkSecret> {
    if ((await this.#get(userId)).disabled)
      throw new ProblemError(409, 'This account is disabled. Enable it first.');
    const token = newSecret();
    const expiresAt = new Date(Date.now() + SERVER_LIMITS.resetLinkHours * HOUR_MS).toISOString();
    await this.links.removeAll(userId, ['reset']);
    await this.links.insert({
      id: randomUUID(),
      kind: 'reset',
      secret_hash: sha256(token),
      user_id: userId,
      project_id: null,
      role: null,
      expires_at: expiresAt,
    });
    return { token, expiresAt };
  }

  /** Every sign-in and API token ends, in case the account was in other hands. */
  async reset(token: string, password: string): Promise<Account> {
    const link = await this.links.find('reset', token);
    if (!link || !(await this.links.take(link.id))) {
      throw new ProblemError(
        404,
        'This link has been used or has expired. Ask an administrator for another.',
      );
    }
    await this.#setPassword(link.user_id, password);
    await this.credentials.revokeAll(link.user_id, ['session', 'token']);
    const { disabled, ...account } = await this.#get(link.user_id);
    return account;
  }

  /** A disabled account keeps its place in projects and their history, and loses its sign-ins, tokens and links. */
  async setDisabled(administrator: Account, userId: string, disabled: boolean): Promise<User> {
    if (userId === administrator.id) throw new ProblemError(409, 'You cannot disable your own account.');
    const user = await this.#get(userId);
    await this.users.update(userId, { disabled: Number(disabled) });
    if (disabled) {
      await this.credentials.revokeAll(userId, ['session', 'token']);
      await this.links.removeAll(userId, ['reset', 'invitation']);
    }
    return { ...user, disabled };
  }

  async #setPassword(userId: string, password: string): Promise<void> {
    await this.users.update(userId, { password_hash: await hashPassword(password) });
    await this.links.removeAll(userId, ['reset']);
  }

  async #get(userId: string): Promise<User> {
    const user = await this.users.find(userId);
    if (!user) throw new ProblemError(404, 'There is no such account.');
    return user;
  }
}
