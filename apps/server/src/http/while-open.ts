import type { Response } from 'express';
import { setMaxListeners } from 'node:events';

/** A signal that aborts when the caller has their answer, or has gone. */
export function whileOpen(response: Response): AbortSignal {
  const controller = new AbortController();
  // Each unfinished analysis listens.
  setMaxListeners(0, controller.signal);
  response.once('close', () => controller.abort());
  return controller.signal;
}
