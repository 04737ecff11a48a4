import type { Account, ApiToken, NewApiToken } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { parse as parseCookies } from 'cookie';
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { IncomingHttpHeaders } from 'node:http';
import { Bus } from '../cluster/bus.ts';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { sha256 } from '../storage/sha256.ts';
import { type Caller, type CredentialKind, CredentialRepository } from './credential.repository.ts';
import { newSecret } from './new-secret.ts';
import { SESSION_COOKIE, SESSION_MS } from './session-cookie.ts';

const RECHECK_MS = 60_000;

/** Issues, checks and revokes the secrets behind cookies and API tokens. */
@Injectable()
export class CredentialsService {
  /** Emits the id of each credential that is revoked. */
  readonly #revocations = new EventEmitter().setMaxListeners(0);

  constructor(
    private readonly credentials: CredentialRepository,
    private readonly bus: Bus,
  ) {
    bus.messages.on('revoked', (id) => this.#revocations.emit(id));
  }

  /** A request with a bearer token stands or falls by it, whatever cookie it has. */
  async identify({ authorization, cookie }: IncomingHttpHeaders): Promise<Caller | undefined> {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (token !== undefined) return this.credentials.findCaller('token', sha256(token));
    const secret = parseCookies(cookie ?? '')[SESSION_COOKIE];
    return secret === undefined ? undefined : this.credentials.findCaller('session', sha256(secret));
  }

  /** Gives the secret for the cookie. */
  async startSession(account: Account): Promise<string> {
    await this.credentials.removeExpired(account.id);
    const expiresAt = new Date(Date.now() + SESSION_MS).toISOString();
    return (await this.#issue(account, 'session', 'Sign-in', expiresAt)).token;
  }

  async endSession({ account, credentialId }: Caller): Promise<void> {
    await this.#revoke(account, 'session', credentialId);
  }

  async createToken(account: Account, name: string): Promise<NewApiToken> {
    const { tokensPerAccount } = SERVER_LIMITS;
    if ((await this.listTokens(account)).length >= tokensPerAccount) {
      throw new ProblemError(409, `An account may have ${tokensPerAccount} tokens. Revoke one first.`);
    }
    return this.#issue(account, 'token', name, null);
  }

  listTokens(account: Account): Promise<ApiToken[]> {
    return this.credentials.listTokens(account.id);
  }

  async revokeToken(account: Account, id: string): Promise<void> {
    if (!(await this.#revoke(account, 'token', id))) throw new ProblemError(404, 'You have no such token.');
  }

  /** Ends an account's credentials of some kinds, and closes their sockets. `except` is the id of one to leave. */
  async revokeAll(userId: string, kinds: readonly CredentialKind[], except = ''): Promise<void> {
    for (const id of await this.credentials.removeAll(userId, kinds, except)) this.#announce(id);
  }

  /**
   * Calls `onEnd` when a credential is revoked or expires, for a socket that outlives its handshake.
   * Gives the function that stops watching.
   */
  watch({ credentialId }: Caller, onEnd: () => void): () => void {
    const recheck = (): void => {
      const check = this.credentials.isValid(credentialId);
      // If the database cannot be read now, the next round asks again.
      check.then((isValid) => isValid || onEnd()).catch(() => undefined);
    };
    this.#revocations.on(credentialId, onEnd);
    const timer = setInterval(recheck, RECHECK_MS).unref();
    // It may have been revoked since the handshake read it, or on another server while the bus was down.
    this.bus.states.on('up', recheck);
    recheck();
    return () => {
      clearInterval(timer);
      this.bus.states.off('up', recheck);
      this.#revocations.off(credentialId, onEnd);
    };
  }

  async #issue(
    account: Account,
    kind: CredentialKind,
    name: string,
    expiresAt: string | null,
  ): Promise<NewApiToken> {
    const token = `berm_${newSecret()}`;
    const id = randomUUID();
    const createdAt = new Date().toISOString();
    await this.credentials.insert({
      id,
      user_id: account.id,
      kind,
      name,
      secret_hash: sha256(token),
      created_at: createdAt,
      expires_at: expiresAt,
    });
    return { id, name, createdAt, token };
  }

  async #revoke(account: Account, kind: CredentialKind, id: string): Promise<boolean> {
    const wasRemoved = await this.credentials.remove(account.id, kind, id);
    if (wasRemoved) this.#announce(id);
    return wasRemoved;
  }

  #announce(revokedId: string): void {
    this.#revocations.emit(revokedId);
    this.bus.send('revoked', revokedId);
  }
}
