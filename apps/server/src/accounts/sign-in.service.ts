import type { Account } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { RateLimit } from '../resources/rate-limit.ts';
import { normalEmail } from './account-schemas.ts';
import { UNUSABLE_HASH, verifyPassword } from './passwords.ts';
import { UserRepository } from './user.repository.ts';

const { wrongPasswordsPerAccount, wrongPasswordsPerAddress, wrongPasswordWindowMs } = SERVER_LIMITS;

/**
 * Checks passwords one at a time, so that guesses sent together cannot outrun the limit on wrong ones and
 * hashing cannot take every core. The limit goes by address too, so that nobody can lock a colleague out.
 */
@Injectable()
export class SignInService {
  readonly #wrongByAccount = new RateLimit(wrongPasswordsPerAccount, wrongPasswordWindowMs);
  readonly #wrongByAddress = new RateLimit(wrongPasswordsPerAddress, wrongPasswordWindowMs);
  #lastTurn: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  constructor(private readonly users: UserRepository) {}

  async check(typedEmail: string, password: string, address: string): Promise<Account> {
    const email = normalEmail(typedEmail);
    this.#requireAttemptsLeft(email, address);
    if (this.#waiting >= SERVER_LIMITS.waitingSignIns) {
      throw new ProblemError(429, 'Too many people are signing in at once. Try again shortly.', 10);
    }
    this.#waiting++;
    const turn = this.#lastTurn.then(() => this.#attempt(email, password, address));
    this.#lastTurn = turn.catch(() => undefined).then(() => this.#waiting--);
    return turn;
  }

  async #attempt(email: string, password: string, address: string): Promise<Account> {
    this.#requireAttemptsLeft(email, address);
    const user = await this.users.findByEmail(email);
    const isRight = await verifyPassword(password, user?.passwordHash ?? UNUSABLE_HASH);
    if (isRight && user?.disabled)
      throw new ProblemError(403, 'This account is disabled. Ask an administrator.');
    if (user && isRight) return user.account;
    this.#wrongByAccount.spend(`${address} ${email}`);
    this.#wrongByAddress.spend(address);
    throw new ProblemError(401, 'The email or the password is wrong.');
  }

  #requireAttemptsLeft(email: string, address: string): void {
    const allowances = [
      { limit: this.#wrongByAccount, key: `${address} ${email}` },
      { limit: this.#wrongByAddress, key: address },
    ];
    const wait = allowances.find(({ limit, key }) => limit.isSpent(key))?.limit.secondsToRenewal;
    if (wait) throw new ProblemError(429, `Too many wrong passwords. Try again in ${wait} seconds.`, wait);
  }
}
