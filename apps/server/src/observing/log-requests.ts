import { Logger } from '@nestjs/common';
import type { NextFunction, Response } from 'express';
import type { CallerRequest } from '../accounts/access.ts';

const logger = new Logger('HTTP');

/** Logs each call of the API by its route's pattern, so that no address, header or body is in the log. */
export function logRequests(request: CallerRequest, response: Response, next: NextFunction): void {
  const start = performance.now();
  response.once('close', () =>
    logger.log({
      msg: 'Request',
      method: request.method,
      route: (request.route as { path?: string } | undefined)?.path,
      status: response.statusCode,
      ms: Math.round(performance.now() - start),
      account: request.caller?.account.id,
    }),
  );
  next();
}
