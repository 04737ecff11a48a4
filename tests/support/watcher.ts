import { io, type Socket } from 'socket.io-client';
import { onTestFinished } from 'vitest';
import type { BermServer } from './berm-server.ts';
import { type Credentials, headersOf } from './sync-client.ts';

/** A socket.io client that keeps every notice in order. It is closed when the test ends. */
export class Watcher {
  readonly socket: Socket;
  readonly notices: { type: string; notice: any }[] = [];
  /** Resolves with `connected`, or with why not. */
  readonly connection: Promise<string>;

  constructor(server: BermServer, credentials: Credentials, options = {}) {
    this.socket = io(server.url, {
      extraHeaders: headersOf(credentials),
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
      ...options,
    });
    this.socket.onAny((type, notice) => this.notices.push({ type, notice }));
    this.connection = new Promise((resolve) => {
      this.socket.on('connect', () => resolve('connected'));
      this.socket.on('connect_error', (error) => resolve(error.message));
    });
    onTestFinished(() => void this.socket.close());
  }

  static async open(server: BermServer, projectId: string, credentials: Credentials) {
    const watcher = new Watcher(server, credentials);
    const answer = await watcher.watch(projectId);
    if (answer.error) throw new Error(answer.error);
    return watcher;
  }

  watch(projectId: unknown) {
    return this.socket.emitWithAck('watch', projectId);
  }

  all(type: string) {
    return this.notices.filter((entry) => entry.type === type).map((entry) => entry.notice);
  }

  lastResult(analysisId: string) {
    return this.all('result').findLast((notice) => notice.analysisId === analysisId);
  }
}
