import type { ClientNotices, Role, ServerNotices } from '@berm/protocol';
import { io, type Socket } from 'socket.io-client';

const RETRY_MS = 2000;

export interface NoticeListener extends Partial<ServerNotices> {
  /** Called on every connection, after which anything missed should be read again. */
  watching(role: Role): void;
}

/** Listens for a project's results, progress and members, across any number of lost connections. */
export function watchProject(projectId: string, listener: NoticeListener): () => void {
  const socket: Socket<ServerNotices, ClientNotices> = io({
    transports: ['websocket'],
    forceNew: true,
    reconnectionDelay: 300,
    reconnectionDelayMax: RETRY_MS,
  });
  let isWatching = false;
  const watch = (): void => {
    socket.emit('watch', projectId, (answer) => {
      isWatching = 'role' in answer;
      if ('role' in answer) listener.watching(answer.role);
    });
  };
  // socket.io gives up when the server turns it away or hangs up, as a busy or stopping one may.
  const retry = setInterval(() => {
    if (!socket.active) socket.connect();
    else if (socket.connected && !isWatching) watch();
  }, RETRY_MS);

  socket.on('connect', watch);
  socket.onAny((name: keyof ServerNotices, notice: unknown) => listener[name]?.(notice as never));
  return () => {
    clearInterval(retry);
    socket.close();
  };
}
