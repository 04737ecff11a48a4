import type { Actor } from '@berm/protocol';
import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { SERVER_LIMITS } from '../limits.ts';

/** Standard close codes, after which a stock client connects again and resends what the server lacks. */
export const RetryCode = { goingAway: 1001, serverError: 1011, tryLater: 1013 } as const;

/** One signed-in socket in a room. */
export class Peer {
  readonly actor: Actor;
  readonly #socket: WebSocket;
  readonly #stream: Duplex;
  #hasDocument = false;
  #backlogAllowance: number = SERVER_LIMITS.unsentBytes;

  constructor(socket: WebSocket, stream: Duplex, { id, name }: Actor) {
    this.#socket = socket;
    this.#stream = stream;
    this.actor = { id, name };
  }

  get isOpen(): boolean {
    return this.#socket.readyState === this.#socket.OPEN;
  }

  /** Whether it has been sent the document, and so can make sense of updates to it. */
  get hasDocument(): boolean {
    return this.#hasDocument;
  }

  /** A peer that has fallen too far behind is dropped. It catches up when it connects again. */
  send(message: Uint8Array): void {
    if (!this.isOpen) return;
    if (this.#socket.bufferedAmount > this.#backlogAllowance) return this.#socket.terminate();
    // The updates of one commit then leave in one write, which is most of what a crowded room costs.
    if (this.#stream.writableCorked === 0) {
      this.#stream.cork();
      process.nextTick(() => this.#stream.uncork());
    }
    this.#socket.send(message);
  }

  sendDocument(message: Uint8Array): void {
    this.send(message);
    if (!this.#hasDocument) this.#backlogAllowance += message.length;
    this.#hasDocument = true;
  }

  close(code: number, reason: string): void {
    this.#socket.close(code, reason);
  }
}
