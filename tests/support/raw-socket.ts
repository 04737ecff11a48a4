import * as decoding from 'lib0/decoding';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { MESSAGE_REFUSED, MESSAGE_SAVED } from '../../libs/protocol/src/index.ts';
import type { BermServer } from './berm-server.ts';
import { type Credentials, headersOf } from './sync-client.ts';
import { STEP_1, SYNC, wire } from './wire.ts';

export { wire };

/** A sync socket that sends exactly what the test tells it to. It is closed when the test ends. */
export class RawSocket {
  readonly socket: WebSocket;
  /** Holds whatever the server has sent. */
  readonly doc = new Y.Doc();
  readonly received: Uint8Array[] = [];
  readonly marks: number[] = [];
  readonly opened: Promise<unknown>;
  /** The close code, or the HTTP status if the handshake was refused. */
  readonly closed: Promise<number>;
  refusal: any;
  #lastMark = 1000;

  constructor(server: BermServer, path: string, credentials: Credentials) {
    this.socket = new WebSocket(`${server.syncUrl}/${path}`, { headers: headersOf(credentials) });
    this.socket.on('message', (bytes: Buffer) => this.#read(new Uint8Array(bytes)));
    this.socket.on('error', () => undefined);
    this.opened = new Promise((resolve) => this.socket.once('open', resolve));
    this.closed = new Promise((resolve) => {
      this.socket.on('close', resolve);
      this.socket.on('unexpected-response', (_, response) => resolve(response.statusCode!));
    });
    onTestFinished(() => this.socket.terminate());
  }

  /** Resolves once both sides have answered each other's SyncStep1. */
  static async open(...args: ConstructorParameters<typeof RawSocket>) {
    const raw = new RawSocket(...args);
    await raw.opened;
    raw.send(wire.step1(raw.doc), wire.step2(Y.encodeStateAsUpdate(raw.doc)));
    expect(await raw.outcome()).toBe('saved');
    return raw;
  }

  send(...messages: Uint8Array[]) {
    for (const bytes of messages) this.socket.send(bytes);
  }

  /** Whether all that was sent so far has been saved, or else the close code. */
  async outcome() {
    const mark = ++this.#lastMark;
    this.send(wire.mark(mark));
    const echoed = async () => {
      while (!this.marks.includes(mark)) await once(this.socket, 'message');
      return 'saved' as const;
    };
    return Promise.race([echoed().catch(() => this.closed), this.closed]);
  }

  #read(bytes: Uint8Array) {
    this.received.push(bytes);
    const decoder = decoding.createDecoder(bytes);
    const type = decoding.readVarUint(decoder);
    if (type === MESSAGE_SAVED) this.marks.push(decoding.readVarUint(decoder));
    if (type === MESSAGE_REFUSED) this.refusal = JSON.parse(decoding.readVarString(decoder));
    if (type === SYNC && decoding.readVarUint(decoder) !== STEP_1) {
      Y.applyUpdate(this.doc, decoding.readVarUint8Array(decoder));
    }
  }
}
