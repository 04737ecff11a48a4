import * as decoding from 'lib0/decoding';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import WebSocket from 'ws';
import * as Y from 'yjs';
import type { BermServer, TestUser } from '../support/berm-server.ts';
import { STEP_2, SYNC, UPDATE, wire } from '../support/wire.ts';

/** When each edit was sent, and how long it took to reach a peer. An edit is known by its client and clock. */
export class Stopwatch {
  readonly sent = new Map<string, number>();
  readonly delays: number[] = [];

  percentile(share: number) {
    const sorted = this.delays.toSorted((a, b) => a - b);
    return sorted[Math.floor(share * (sorted.length - 1))];
  }
}

/** An editor's socket that reads the document once. It applies nothing after that, so that the load is the server's. */
export class LoadClient {
  readonly doc = new Y.Doc();
  readonly socket: WebSocket;

  private constructor(server: BermServer, id: string, user: TestUser) {
    this.socket = new WebSocket(`${server.syncUrl}/${id}`, {
      headers: { authorization: `Bearer ${user.token}` },
    });
    this.socket.on('error', () => undefined);
  }

  static async open(server: BermServer, id: string, user: TestUser) {
    const client = new LoadClient(server, id, user);
    const { socket, doc } = client;
    await once(socket, 'open');
    socket.send(wire.step1(doc));
    socket.send(wire.step2(Y.encodeStateAsUpdate(doc)));
    await new Promise<void>((resolve) =>
      socket.on('message', function read(bytes: Buffer) {
        const state = contentOf(bytes, STEP_2);
        if (!state) return;
        Y.applyUpdate(doc, state);
        socket.off('message', read);
        resolve();
      }),
    );
    return client;
  }

  time(stopwatch: Stopwatch) {
    this.socket.on('message', (bytes: Buffer) => {
      const update = contentOf(bytes, UPDATE);
      for (const key of update ? keysOf(update) : []) {
        const sent = stopwatch.sent.get(key);
        if (sent) stopwatch.delays.push(performance.now() - sent);
      }
    });
  }

  /** Changes the pressure of one load at a steady rate, starting at `phase` of a period. */
  async edit(load: string, rate: number, phase: number, seconds: number, stopwatch: Stopwatch) {
    const shared = (this.doc.getMap('sections').values().next().value as Y.Map<any>).get('loads').get(load);
    const send = (update: Uint8Array) => {
      stopwatch.sent.set(keysOf(update)[0], performance.now());
      this.socket.send(wire.update(update));
    };
    this.doc.on('update', send);
    const start = performance.now();
    for (let edit = 0; edit < rate * seconds; edit++) {
      await delay(start + ((edit + phase) * 1000) / rate - performance.now());
      shared.set('pressure', shared.get('pressure') + 0.01 + phase / 1000);
    }
    this.doc.off('update', send);
  }
}

function contentOf(bytes: Buffer, step: number) {
  const decoder = decoding.createDecoder(bytes);
  const isWanted = decoding.readVarUint(decoder) === SYNC && decoding.readVarUint(decoder) === step;
  return isWanted ? decoding.readVarUint8Array(decoder) : undefined;
}

/** The server sends the edits of one commit as one update. */
function keysOf(update: Uint8Array) {
  const edits = Y.decodeUpdate(update).structs.filter((struct) => struct instanceof Y.Item);
  return edits.map(({ id }) => `${id.client} ${id.clock}`);
}
