import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { readDocument } from '../../libs/document/src/index.ts';
import { MESSAGE_REFUSED, MESSAGE_SAVED } from '../../libs/protocol/src/index.ts';
import type { BermServer } from './berm-server.ts';

// Each provider listens for the exit of the process.
process.setMaxListeners(0);

export type Credentials = { token: string } | { headers: Record<string, string> };

export function headersOf(credentials: Credentials) {
  return 'token' in credentials ? { authorization: `Bearer ${credentials.token}` } : credentials.headers;
}

/** The stock y-websocket client, with the two messages that Berm adds. It is destroyed when the test ends. */
export class SyncClient {
  readonly doc: Y.Doc;
  readonly provider: WebsocketProvider;
  /** The number of local edits, and how many of them the server has confirmed. */
  edits = 0;
  confirmed = 0;
  refusal: any;
  closeCodes: (number | undefined)[] = [];

  constructor(
    server: BermServer,
    projectId: string,
    credentials: Credentials,
    { doc = new Y.Doc(), params = {} } = {},
  ) {
    class SignedInSocket extends WebSocket {
      constructor(url: string) {
        super(url, { headers: headersOf(credentials) });
      }
    }
    this.doc = doc;
    this.provider = new WebsocketProvider(server.syncUrl, projectId, doc, {
      WebSocketPolyfill: SignedInSocket as any,
      disableBc: true,
      maxBackoffTime: 200,
      params,
    });
    this.provider.messageHandlers[MESSAGE_SAVED] = (_, decoder) =>
      (this.confirmed = decoding.readVarUint(decoder));
    this.provider.messageHandlers[MESSAGE_REFUSED] = (_, decoder) =>
      (this.refusal = JSON.parse(decoding.readVarString(decoder)));
    this.provider.on('connection-close', (event) => this.closeCodes.push(event?.code));
    this.provider.on('sync', () => this.#sendMark());
    doc.on('update', (_, origin) => {
      if (origin === this.provider) return;
      this.edits++;
      this.#sendMark();
    });
    onTestFinished(() => this.destroy());
  }

  /** Resolves once the client holds the document. */
  static async open(...args: ConstructorParameters<typeof SyncClient>) {
    return new SyncClient(...args).synced();
  }

  get file(): any {
    return readDocument(this.doc);
  }

  /** The shared type at a path such as `materials.clay.strength`. */
  at(path: string) {
    return sharedAt(this.doc, path);
  }

  async synced() {
    if (!this.provider.synced) await new Promise((resolve) => this.provider.once('sync', resolve));
    return this;
  }

  async saved() {
    await expect.poll(() => this.refusal ?? this.confirmed, { interval: 5 }).toBe(this.edits);
  }

  /** Resolves with the code of a close after which the client does not try again. */
  async dismissed() {
    await expect.poll(() => this.provider.shouldConnect, { interval: 5 }).toBe(false);
    return this.closeCodes.at(-1);
  }

  destroy() {
    this.provider.destroy();
    this.provider.awareness.destroy();
  }

  #sendMark() {
    if (!this.provider.synced) return;
    const mark = encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, MESSAGE_SAVED);
      encoding.writeVarUint(encoder, this.edits);
    });
    this.provider.ws?.send(mark);
  }
}

export function sharedAt(doc: Y.Doc, path: string): any {
  const [root, ...keys] = path.split('.');
  return keys.reduce(
    (shared: any, key) => shared.get(shared instanceof Y.Array ? Number(key) : key),
    doc.getMap(root),
  );
}

/** Another client's copy of a document. */
export function copyOf(doc: Y.Doc) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}

/** The update that an edit makes. */
export function updateOf(doc: Y.Doc, edit: () => void) {
  let update!: Uint8Array;
  doc.once('update', (bytes) => (update = bytes));
  doc.transact(edit);
  return update;
}
