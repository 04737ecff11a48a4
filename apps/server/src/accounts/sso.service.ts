import type { Account, SsoFault } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings.ts';
import { nameSchema, newAccountSchema } from './account-schemas.ts';
import { AccountsService } from './accounts.service.ts';
import { CredentialsService } from './credentials.service.ts';
import { IdentityRepository } from './identity.repository.ts';
import { newSecret } from './new-secret.ts';
import type { Person } from './openid-provider.ts';
import { UNUSABLE_HASH } from './passwords.ts';
import { UserRepository } from './user.repository.ts';

/** Finds the account of someone whom the provider vouches for. */
@Injectable()
export class SsoService {
  constructor(
    private readonly settings: Settings,
    private readonly identities: IdentityRepository,
    private readonly users: UserRepository,
    private readonly accounts: AccountsService,
    private readonly credentials: CredentialsService,
  ) {}

  async accountOf(person: Person): Promise<Account | SsoFault> {
    const known = await this.identities.userOf(person);
    if (!known) return this.#firstVisit(person);
    const { disabled, ...account } = known;
    return disabled ? 'disabled' : account;
  }

  async #firstVisit(person: Person): Promise<Account | SsoFault> {
    const { domains, trustsEmail } = this.settings.singleSignOn!;
    const email = newAccountSchema.shape.email.safeParse(person.email).data;
    if (email === undefined || !(person.isEmailConfirmed || trustsEmail)) return 'unconfirmed';

    const existing = await this.users.findByEmail(email);
    if (existing?.disabled) return 'disabled';
    const [mailbox = '', domain = ''] = email.split('@');
    if (!existing && !domains.includes(domain)) return 'no-account';
    const name = nameSchema.safeParse(person.name).data ?? mailbox;
    const account =
      existing?.account ??
      (await this.accounts.add({ email, name, password: newSecret(), administrator: false }));
    if (!(await this.identities.link({ issuer: person.issuer, subject: person.subject }, account.id)))
      return 'taken';
    // Berm confirms no address, so whoever made the account may not have been this person.
    await this.users.update(account.id, { password_hash: UNUSABLE_HASH });
    await this.credentials.revokeAll(account.id, ['session', 'token']);
    return account;
  }
}
