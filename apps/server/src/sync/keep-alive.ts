import type { WebSocket } from 'ws';
import { presenceMessage } from './messages.ts';

const BEAT_MS = 20_000;
const NOTHING_NEW = presenceMessage([]);

/**
 * Drops a socket whose other end has gone silent. It also sends an empty message, since a stock client gives up
 * after 30 s without one, takes no account of pings, and may have no presence of its own to be echoed.
 */
export function keepAlive(socket: WebSocket): void {
  let missedBeats = 0;
  const heard = (): void => void (missedBeats = 0);
  const timer = setInterval(() => {
    if (++missedBeats > 2) return socket.terminate();
    socket.ping();
    socket.send(NOTHING_NEW);
  }, BEAT_MS).unref();
  socket.on('pong', heard);
  socket.on('message', heard);
  socket.once('close', () => clearInterval(timer));
}
