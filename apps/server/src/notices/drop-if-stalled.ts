import type { Socket } from 'socket.io';
import { SERVER_LIMITS } from '../limits.ts';

/** The first results of a large project may pass the limit at once, so a backlog must also have stood this long. */
const STALL_MS = 5000;

/** Closes a connection that has stopped reading, before what waits for it grows large. */
export function dropIfStalled(connection: Socket['conn']): void {
  let unsentBytes = 0;
  let waitingSince = 0;
  connection.on('flush', () => void (unsentBytes = 0));
  connection.on('packetCreate', ({ data }: { data?: unknown }) => {
    if (unsentBytes === 0) waitingSince = performance.now();
    unsentBytes += typeof data === 'string' ? data.length : 0;
    const isStalled = unsentBytes > SERVER_LIMITS.unsentBytes && performance.now() - waitingSince > STALL_MS;
    if (isStalled) connection.close(true);
  });
}
