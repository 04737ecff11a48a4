import { InputError } from '@berm/project';
import { CloseCode, hasRole, type Problem } from '@berm/protocol';
import { problem } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { RateLimit } from '../resources/rate-limit.ts';
import { type ClientMessage, decodeMessage, refusedMessage, savedMessage } from './messages.ts';
import { type Peer, RetryCode } from './peer.ts';
import type { Room } from './room.ts';

/** Follows the sync protocol with one peer, from its first message to its last. */
export class Conversation {
  readonly #room: Room;
  readonly #peer: Peer;
  readonly #refusals: RateLimit;
  readonly #messages = new RateLimit(SERVER_LIMITS.syncMessagesPerSecond, 1000);
  readonly #fullSyncs = new RateLimit(SERVER_LIMITS.fullSyncsPerMinute, 60_000);
  #hasAnswered = false;
  #earlyMark: number | undefined;
  #isOver = false;

  /** `refusals` is shared by all sockets, and counts by user. */
  constructor(room: Room, peer: Peer, refusals: RateLimit) {
    this.#room = room;
    this.#peer = peer;
    this.#refusals = refusals;
  }

  receive(bytes: Uint8Array, isBinary: boolean): void {
    if (this.#isOver || !this.#peer.isOpen) return;
    if (!this.#messages.spend()) return this.#slowDown();
    try {
      const message = isBinary ? decodeMessage(bytes) : undefined;
      if (!message) throw InputError.at([], 'The message is not part of the y-websocket protocol.');
      this.#handle(message);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#refuse(CloseCode.refused, problem(400, error.message, error.errors));
    }
  }

  #handle(message: ClientMessage): void {
    switch (message.type) {
      case 'sync-request':
        if (!this.#fullSyncs.spend()) return this.#slowDown();
        return this.#room.sendDocument(this.#peer, message.stateVector);
      case 'sync-answer':
        if (!this.#fullSyncs.spend()) return this.#slowDown();
        this.#hasAnswered = true;
        this.#takeUpdate(message.update);
        if (this.#earlyMark !== undefined && !this.#isOver) this.#confirm(this.#earlyMark);
        this.#earlyMark = undefined;
        return;
      case 'update':
        // One sent before the answer may build on offline edits. The answer will hold both.
        if (this.#hasAnswered) this.#takeUpdate(message.update);
        return;
      case 'saved-mark':
        if (this.#hasAnswered) this.#confirm(message.count);
        else this.#earlyMark = message.count;
        return;
      case 'presence':
        return this.#room.presence.receive(this.#peer, message.entries);
      case 'presence-request':
        return this.#room.presence.sendAllTo(this.#peer);
    }
  }

  #takeUpdate(update: Uint8Array): void {
    const userId = this.#peer.actor.id;
    const role = this.#room.roleOf(userId) ?? 'viewer';
    if (!hasRole(role, 'editor')) {
      return this.#refuseIfNew(
        update,
        CloseCode.readOnly,
        problem(403, `A ${role} cannot edit this project.`),
      );
    }
    if (this.#room.isArchived)
      return this.#refuseIfNew(update, CloseCode.readOnly, problem(409, this.#room.whyArchived));
    if (this.#refusals.isSpent(userId)) {
      const detail = `Too many of your edits were refused. Try again in ${this.#refusals.secondsToRenewal} seconds.`;
      return this.#refuseIfNew(update, CloseCode.tooManyRefusals, problem(429, detail));
    }
    const start = performance.now();
    try {
      this.#room.admit(this.#peer, update);
    } catch (error) {
      this.#refusals.spend(userId, Math.max(SERVER_LIMITS.leastRefusalMs, performance.now() - start));
      throw error;
    }
  }

  /** Every client repeats the deletions that it knows of when it connects, which is no attempt to write. */
  #refuseIfNew(update: Uint8Array, code: number, reason: Problem): void {
    if (!this.#fullSyncs.spend()) this.#slowDown();
    else if (this.#room.wouldChange(update)) this.#refuse(code, reason);
  }

  #confirm(count: number): void {
    this.#room.afterCommit(this.#peer, () => this.#peer.send(savedMessage(count)));
  }

  /** The peer's earlier edits are confirmed first, so that it knows which were kept. */
  #refuse(code: number, reason: Problem): void {
    this.#isOver = true;
    this.#room.afterCommit(this.#peer, () => {
      this.#peer.send(refusedMessage(reason));
      this.#peer.close(code, reason.title);
    });
  }

  #slowDown(): void {
    this.#isOver = true;
    this.#peer.close(RetryCode.tryLater, 'Too many messages.');
  }
}
