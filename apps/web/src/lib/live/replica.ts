import { ROOTS } from '@berm/document';
import { FORMAT_VERSION } from '@berm/project';
import { MESSAGE_REFUSED, MESSAGE_SAVED, type Problem } from '@berm/protocol';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { IndexeddbPersistence } from 'y-indexeddb';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import type { SaveState } from './editor.ts';

/** The origin of this window's own edits, which are the only ones that it can undo. */
export const OWN_EDIT = Symbol('own edit');

const LONGEST_RETRY_MS = 2000;

export interface ReplicaListener {
  /** The connection, the saved state or the undo stack may have changed. */
  changed(): void;
  /** The server ended the connection for good. */
  closed(code: number, reason: string): void;
}

/** This window's copy of the shared document, with its socket, its place on disk and its undo history. */
export class Replica {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  readonly history: Y.UndoManager;
  /** The server echoes `#written` once all before it is committed. It starts ahead, so that only an echo means saved. */
  #written = 1;
  #confirmed = 0;
  #hasFailed = false;
  #refusal: Problem | undefined;
  #persistence: IndexeddbPersistence | undefined;

  constructor(account: string, projectId: string, generation: string, listener: ReplicaListener) {
    const address = `${location.origin.replace(/^http/, 'ws')}/sync`;
    const provider = new WebsocketProvider(address, projectId, this.doc, {
      params: { format: String(FORMAT_VERSION), generation, account },
      maxBackoffTime: LONGEST_RETRY_MS,
      // Otherwise two tabs would see each other's edits before the server had admitted them.
      disableBc: true,
    });
    this.provider = provider;
    this.history = new Y.UndoManager(
      ROOTS.map((root) => this.doc.getMap(root)),
      { trackedOrigins: new Set([OWN_EDIT]), captureTimeout: 0 },
    );

    provider.messageHandlers[MESSAGE_SAVED] = (_encoder, decoder) => {
      this.#confirmed = decoding.readVarUint(decoder);
      listener.changed();
    };
    provider.messageHandlers[MESSAGE_REFUSED] = (_encoder, decoder) => {
      this.#refusal = JSON.parse(decoding.readVarString(decoder)) as Problem;
    };
    this.doc.on('update', (_update, origin) => {
      if (origin === provider) return;
      this.#written++;
      this.#askIfSaved();
      listener.changed();
    });
    provider.on('sync', (isSynced) => {
      if (isSynced) this.#hasFailed = false;
      this.#askIfSaved();
      listener.changed();
    });
    provider.on('connection-close', () => {
      this.#hasFailed = true;
      listener.changed();
    });
    provider.on('closed', ({ code, reason }) => listener.closed(code, this.#refusal?.detail ?? reason));
    this.history.on('stack-item-popped', () => listener.changed());
  }

  get saveState(): SaveState {
    if (this.#hasFailed) return 'offline';
    return this.isConfirmed && this.provider.synced ? 'saved' : 'saving';
  }

  get isConfirmed(): boolean {
    return this.#confirmed === this.#written;
  }

  get isOnDisk(): boolean {
    return this.#persistence?.synced ?? false;
  }

  /** Merges in what the named database holds, and from then on stores every change there. */
  keepOnDisk(name: string): void {
    this.#persistence = new IndexeddbPersistence(name, this.doc);
  }

  /** Empties the database and leaves it in place, since another tab may have it open. */
  async clearDisk(): Promise<void> {
    const database = this.#persistence?.db;
    if (!database) return;
    const transaction = database.transaction('updates', 'readwrite');
    transaction.objectStore('updates').clear();
    await new Promise((done) => (transaction.oncomplete = transaction.onabort = done));
  }

  /** Tries the connection afresh. A socket on a network that has gone can stay open for half a minute. */
  reconnect(): void {
    if (!this.provider.shouldConnect) return;
    this.provider.disconnect();
    this.provider.connect();
  }

  destroy(): void {
    this.provider.destroy();
    this.doc.destroy();
  }

  #askIfSaved(): void {
    const { ws, synced } = this.provider;
    if (!synced || ws?.readyState !== WebSocket.OPEN) return;
    const message = encoding.createEncoder();
    encoding.writeVarUint(message, MESSAGE_SAVED);
    encoding.writeVarUint(message, this.#written);
    ws.send(encoding.toUint8Array(message));
  }
}
