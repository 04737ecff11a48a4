import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { MESSAGE_REFUSED, MESSAGE_SAVED } from '../../libs/protocol/src/index.ts';
import type { BermServer } from './berm-server.ts';
import { type Credentials, headersOf } from './sync-client.ts';

const SYNC = 0;
const AWARENESS = 1;
const [STEP_1, STEP_2, UPDATE] = [0, 1, 2];

/** Numbers as varUints, and bytes with their length in front. */
function message(...parts: (number | Uint8Array)[]) {
  return encoding.encode((encoder) => {
    for (const part of parts) {
      if (typeof part === 'number') encoding.writeVarUint(encoder, part);
      else encoding.writeVarUint8Array(encoder, part);
    }
  });
}

export const wire = {
  step1: (doc: Y.Doc) => message(SYNC, STEP_1, Y.encodeStateVector(doc)),
  step2: (update: Uint8Array) => message(SYNC, STEP_2, update),
  update: (update: Uint8Array) => message(SYNC, UPDATE, update),
  mark: (count: number) => message(MESSAGE_SAVED, count),
  presence: (clientId: number, clock: number, state: unknown) =>
    message(AWARENESS, message(1, clientId, clock, Buffer.from(JSON.stringify(state)))),
};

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
